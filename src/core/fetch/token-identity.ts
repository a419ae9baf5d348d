import { attempt, isRecord } from '../guards';

/** The claims of a JWT that outlast its renewal, by their paths. */
type Identity = ReadonlyMap<string, string>;

const JWT = /(^|[^\w-])eyJ[\w-]+\.([\w-]+)\.[\w-]*/g;

const USER_CLAIM = /^(sub|uid|user_?id)$/i;
/** Such as `org_id`, `custom:tenantId`, `app_metadata.company_id` and Clerk's `o.id`. */
const WORKSPACE_CLAIM =
  /(^|[/:._-])(tid|(tenant|o|org|organi[sz]ation|workspace|team|account|company|project|shop)([._-]?id)?)$/i;
/** Some issuers mean the token's own id by these. */
const AMBIGUOUS_CLAIMS = new Set(['tid', 'uid']);

/** A header's value, with each JWT reduced to its user and workspace. */
export function withoutExpiry(value: string): string {
  return value.replace(JWT, (match, before: string, payload: string) => {
    const identity = identityIn(payload);
    return identity ? before + JSON.stringify([...identity]) : match;
  });
}

/** Whether a JWT has given way to that of another user or workspace. */
export function namesSomeoneElse(before: Headers, after: Headers): boolean {
  return [...before].some(([name, value]) => {
    return contradicts(firstIdentityIn(value), firstIdentityIn(after.get(name) ?? ''));
  });
}

function contradicts(first: Identity | undefined, second: Identity | undefined): boolean {
  if (!first || !second) {
    return false;
  }
  const paths = [...first.keys()].filter((path) => second.has(path) && !AMBIGUOUS_CLAIMS.has(path));
  return paths.some((path) => first.get(path) !== second.get(path));
}

function firstIdentityIn(value: string): Identity | undefined {
  const [match] = value.matchAll(JWT);
  const payload = match?.[2];
  return payload ? identityIn(payload) : undefined;
}

function identityIn(payload: string): Identity | undefined {
  const base64 = payload.replaceAll('-', '+').replaceAll('_', '/');
  const claims = attempt(() => flatten(JSON.parse(atob(base64)), [])) ?? [];
  const user = claims.filter(([path]) => USER_CLAIM.test(path));
  if (user.length === 0) {
    return undefined;
  }
  return new Map([...user, ...claims.filter(([path]) => WORKSPACE_CLAIM.test(path))]);
}

/** Each value as text, since one issuer may write an id as a number and as a string. */
function flatten(value: unknown, path: string[]): [string, string][] {
  if (!isRecord(value)) {
    return value === null ? [] : [[path.join('.'), JSON.stringify(value).replaceAll('"', '')]];
  }
  const names = Object.keys(value).sort();
  return names.flatMap((name) => flatten(value[name], [...path, name]));
}
