import { isList, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { toWait } from '../headers';
import { kindOf } from '../kind';
import { giveUp } from '../limits';
import { isStatusPhrase } from '../status-phrase';
import type { Reading } from '../types';
import { flatten } from './flatten';
import { isIdentifier, isToken, MESSAGE_NAMES, pick, type Member } from './members';
import { readValidation } from './validation';

const STATUS_NAMES = ['status', 'statuscode', 'httpstatus', 'code'];
const CODE_NAMES = ['errorcode', 'code'];
const ID_NAMES = ['requestid', 'correlationid', 'traceid', 'errorid'];
const SENTENCE_NAMES = [...MESSAGE_NAMES, 'errors', 'details'];

/** Values of `type`, `status` and the like that say no more than that the request failed. */
const EMPTY_CODE = /^(about:blank|error|fail(ed|ure)?|\d{3}|0)$|rfc\d|\/\d{3}$/i;

/** Members that only repeat that this is an error. */
const NOISE = /^(success|ok|error|status|schemaversion)$/;

const isErrorStatus = (value: unknown) =>
  /^[45]\d\d$/.test(isToken(value) || typeof value === 'number' ? `${value}` : '');

const isCode = (value: unknown) => isToken(value) && !EMPTY_CODE.test(value);

function pickCode(members: Member[], status?: number): string | undefined {
  const code =
    pick<string>(members, CODE_NAMES, isCode) ??
    pick<number>(
      members,
      CODE_NAMES,
      (value) =>
        value &&
        /^-?\d+$/.test(typeof value === 'object' ? '' : `${value as number}`) &&
        +value !== status,
    ) ??
    // "Denied" and "Sorry." are sentences.
    pick<string>(
      members,
      ['error', 'type', 'errortype'],
      (value) => isCode(value) && !/^[A-Z][a-z]+$|[.!]$/.test(value as string),
    ) ??
    pick<string>(
      members,
      ['status', 'reason', 'message', 'title', 'name'],
      (value) => isCode(value) && isIdentifier(value),
    );
  return code?.toString();
}

function pickWait(members: Member[]) {
  const inMs = pick<number>(members, ['retryafterms'], Number.isFinite);
  return (
    inMs ??
    toWait(
      pick(members, ['retryafter', 'retryafterseconds'], (value) => toWait(value) !== undefined),
    )
  );
}

function restOf(members: Member[]): UnknownRecord {
  const isWorthKeeping = ({ name, value, used, map }: Member) =>
    value !== undefined &&
    (map === 'details' ||
      !(
        used ||
        value === null ||
        value === '' ||
        (isList(value) && value.length === 0) ||
        (isString(value) && isStatusPhrase(value)) ||
        (NOISE.test(name) && !isText(value))
      ));
  const rest = members.filter(isWorthKeeping);
  // The envelope's own `details` come last, so that they win.
  rest.sort((a, b) => +(a.map === 'details') - +(b.map === 'details'));
  return Object.fromEntries(rest.map(({ key, value }) => [key, value]));
}

/** Only a refusal of the input has fields: a `path` on a 401 or a 405 is the URL's. */
const mayHaveFields = (status = 0) =>
  status < 400 || (status !== 405 && /invalid|conflict/.test(kindOf(status)));

function toEnvelope(body: unknown): UnknownRecord {
  if (isRecord(body)) return body;
  if (!isString(body)) return isList(body) ? { errors: body } : {};
  if (/^(\{|\[\s*[[{"])/.test(body)) {
    giveUp(body.split(/[[{]/).length > body.split(/[\]}]/).length ? 'cut_off' : 'not_json');
  }
  // A page, a dump or binary data is no sentence.
  if (body.length > 1000 || /^<[^]*(<\/|>$)|^<[!?]|[^\t-\r -\ufffc]/.test(body)) giveUp('not_json');
  return { message: body };
}

/** Reads a parsed body by its structure, whichever back end sent it. */
export function readEnvelope(body: unknown, httpStatus?: number): Reading {
  const envelope = toEnvelope(body);
  const members = flatten(envelope, mayHaveFields(httpStatus));
  const stated = members.filter(({ map }) => !map);

  const statedStatus = pick<number | string>(
    stated,
    STATUS_NAMES,
    (value) => isErrorStatus(value) && ((httpStatus ?? 0) < 400 || Number(value) === httpStatus),
  );
  const status = statedStatus ? +statedStatus : httpStatus;
  const code = pickCode(stated, status);
  const serverMessage = pick<string>(
    stated,
    SENTENCE_NAMES,
    (value) => isText(value) && value !== code && !isStatusPhrase(value) && !isIdentifier(value),
  );
  const requestId = pick<string | number>(
    members,
    ID_NAMES,
    (value) => isToken(value) || Number.isInteger(value),
  );
  const retryable = pick<boolean>(
    stated,
    ['retryable', 'retriable'],
    (value) => typeof value === 'boolean',
  );
  const retryAfterMs = pickWait(members);

  const issues = mayHaveFields(status)
    ? readValidation(envelope, members, code, serverMessage)
    : [];
  const fields = issues.filter(({ path }) => path);
  const shown = new Set(fields.map(({ message }) => message));
  if (issues.length === 1) shown.add(serverMessage ?? '');

  return {
    status,
    // Some servers answer 200 and give the real status in the body.
    kind: httpStatus && status !== httpStatus ? kindOf(status, code) : undefined,
    code,
    serverMessage,
    requestId: requestId?.toString(),
    retryable,
    retryAfterMs,
    fields,
    formErrors: issues
      .filter(({ path, message }) => !path && !shown.has(message))
      .map(({ message }) => message),
    details: restOf(members),
  };
}
