import { isRecord, isStatus, isString, isText, type UnknownRecord } from '../guards';
import { toWait } from '../headers';
import { kindOf } from '../kind';
import { giveUp } from '../limits';
import { isStatusPhrase } from '../status-phrase';
import type { Reading } from '../types';
import { isIdentifier, pickCode } from './code';
import { flatten } from './flatten';
import { isPlainGraphQLResult } from './graphql';
import { takeIssues } from './issues';
import { isToken, MESSAGE_NAMES, pick } from './members';
import { restOf } from './rest';

/** Only a refusal of the input has fields: a `path` on a 401 or a 405 is the URL's. */
const mayHaveFields = (status = 0) => status <= 400 || [409, 413, 415, 422].includes(status);

/** Gives a list or a text the shape of an envelope, and gives up on text that is no sentence. */
function toEnvelope(body: unknown): UnknownRecord {
  if (!isString(body)) return isRecord(body) ? body : { errors: body };
  const holdsBrokenJson = /^[[\s]*\{(?!\{)|^\["|\{\s*"/.test(body);
  if (holdsBrokenJson) giveUp(/[\]}]$/.test(body) ? 'not_json' : 'cut_off');
  // A dump, a page or binary data
  if (body.length > 1000 || /^<[^]*(>$|<\/)|[^\t-\uffff]/.test(body)) giveUp('not_json');
  return { message: body };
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
