import { isRecord, isStatus, isString, isText, type UnknownRecord } from '../guards';
import { toWait } from '../headers';
import { kindOf } from '../kind';
import { giveUp } from '../limits';
import { isStatusPhrase } from '../status-phrase';
import type { Reading } from '../types';
import { flatten } from './flatten';
import { takeIssues } from './issues';
import { isPlainGraphQLResult } from './graphql';
import { isToken, MESSAGE_NAMES, pick, type Member } from './members';

/** Leaves out the values of `code` or `type` that say no more than that the request failed. */
const isCode = (value: unknown): value is string =>
  isToken(value) &&
  !/^(about:blank|err(or)?|fail(ed|ure)?|[45]\d\d|0)$|rfc\d|\/.*\/[45]\d\d$/i.test(value);

/** A code that no person would write: `invalid_token`, `NotFound`, `FORBIDDEN`. */
const isIdentifier = (value: unknown) =>
  isCode(value) && /^[A-Z]{3,}$|^\w+[_.]\w[\w.]*$|^[A-Z]?[a-z]+[A-Z]\w+$/.test(value);

function pickCode(members: Member[]) {
  return (
    pick(members, ['code'], isCode) ??
    pick<number>(
      members,
      ['code'],
      (value) => typeof value === 'number' && isCode(`${value}`),
    )?.toString() ??
    // "Denied" and "Sorry." are sentences.
    pick(
      members,
      ['error', 'type', 'scimtype'],
      (value) => isCode(value) && !/^[A-Z][a-z]+$|[.!]$/.test(value),
    ) ??
    pick(members, ['status', 'classification', 'reason', 'message', 'title', 'name'], isIdentifier)
  );
}

/** Only a refusal of the input has fields: a `path` on a 401 or a 405 is the URL's. */
const mayHaveFields = (status = 0) => status <= 400 || [409, 413, 415, 422].includes(status);

function toEnvelope(body: unknown): UnknownRecord {
  if (!isString(body)) return isRecord(body) ? body : { errors: body };
  if (/^[[\s]*\{(?!\{)|^\["|\{\s*"/.test(body))
    giveUp(/[\]}]$/.test(body) ? 'not_json' : 'cut_off');
  // A page, a dump or binary data is no sentence.
  if (body.length > 1000 || /^<[^]*(>$|<\/)|[^\t-\uffff]/.test(body)) giveUp('not_json');
  return { message: body };
}

/** The members that say something more than what has been `read`. */
function restOf(members: Member[], read: unknown[]): UnknownRecord {
  const rest: UnknownRecord = {};
  for (const { key, name, value, map } of members) {
    const isRepeat =
      read.includes(value) ||
      (isString(value)
        ? isStatusPhrase(value)
        : /^(success|ok|errors?|schemaversion)$/.test(name) && !(value as unknown[])[1]);
    if (map === 'details' || !isRepeat) rest[key] = value;
  }
  return rest;
}

/** Reads a parsed body by its structure, whichever back end sent it. */
export function readEnvelope(body: unknown, httpStatus = 0): Reading {
  const envelope = toEnvelope(body);
  const isResult = httpStatus < 400 && isPlainGraphQLResult(envelope);
  const members = flatten(envelope, !isResult && mayHaveFields(httpStatus));
  const stated = members.filter(({ map }) => !map);

  // Some servers answer 200, and give the real status in the body.
  const status =
    httpStatus >= 400
      ? httpStatus
      : pick<number>(
          stated,
          ['status', 'statuscode', 'code'],
          (value) => isStatus(value) && value >= 400,
        );
  const code = pickCode(stated);
  const serverMessage = pick(
    stated,
    [...MESSAGE_NAMES, 'errors', 'details'],
    (value) => isText(value) && value !== code && !isStatusPhrase(value) && !isIdentifier(value),
  );
  const requestId = pick(members, ['requestid', 'correlationid', 'traceid', 'errorid'], isToken);
  const retryable = pick<boolean>(stated, ['retryable'], (value) => typeof value === 'boolean');
  const retryAfterMs =
    pick<number>(members, ['retryafterms'], Number.isFinite) ??
    toWait(pick(members, ['retryafter', 'retryafterseconds'], toWait));

  const issues =
    !isResult && mayHaveFields(status) ? takeIssues(envelope, members, code, serverMessage) : [];
  const fields = issues.filter(({ path }) => path);
  // Some validators give each message twice, with and without its field.
  const said = new Set(issues.length < 2 ? [serverMessage] : fields.map(({ message }) => message));

  return {
    status,
    kind: status && httpStatus < status ? kindOf(status, code) : undefined,
    code,
    serverMessage,
    requestId,
    retryable,
    retryAfterMs,
    fields,
    formErrors: issues
      .filter(({ path, message }) => !path && !said.has(message))
      .map(({ message }) => message),
    details: restOf(members, [
      undefined,
      null,
      '',
      status,
      code,
      serverMessage,
      requestId,
      retryable,
    ]),
  };
}
