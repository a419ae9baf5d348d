import {
  isBoolean,
  isList,
  isNumber,
  isRecord,
  isStatus,
  isString,
  type UnknownRecord,
} from '../guards';
import { toWait } from './headers';
import { kindOf } from '../error/kind';
import { giveUp } from '../limits';
import type { Reading } from '../error/types';
import { isSentence, pickCode } from './code';
import { flatten } from './flatten';
import { isPlainGraphQLResult } from './graphql';
import { takeIssues } from './issues';
import { isToken, MESSAGE_NAMES, pick } from './members';
import { restOf } from './rest';

/** Gives a list or a text the shape of an envelope, and gives up on text that is no sentence. */
const toEnvelope = (body: unknown): UnknownRecord => {
  if (isRecord(body)) return body;
  if (!isString(body)) {
    // Of a batch of calls, the first that failed speaks for the response.
    const failed = isList(body) && body.find((call) => isRecord(call) && isRecord(call.error));
    return (failed as UnknownRecord) || { errors: body };
  }
  // Broken JSON
  if (/^[[\s]*\{(?!\{)|^\["|\{\s*"/.test(body))
    giveUp(/[\]}]$/.test(body) ? 'not_json' : 'cut_off');
  // A dump, a page or binary data
  if (body.length > 1000 || /^<[^]*(>$|<\/)|[^\t-\uffff]/.test(body)) giveUp('not_json');
  return { message: body };
};

/** Reads a parsed body by its structure, whichever back end sent it. */
export const readEnvelope = (body: unknown, httpStatus = 0): Reading => {
  const envelope = toEnvelope(body);
  // Only a refusal of the input has fields: a `path` on a 401 or a 405 is the URL's.
  const mayHaveFields =
    httpStatus < 400 ? !isPlainGraphQLResult(envelope) : [400, 409, 413, 422].includes(httpStatus);
  const members = flatten(envelope, mayHaveFields);
  const stated = members.filter(({ map }) => !map);

  // Some servers answer 200, and give the real status in the body.
  const status = pick<number>(
    stated,
    ['status', 'statuscode', 'code'],
    (value) => isStatus(value) && value >= 400,
  );
  const code = pickCode(stated);
  const serverMessage = pick(
    stated,
    [...MESSAGE_NAMES, 'errors', 'details'],
    (value) => value !== code && isSentence(value),
  );
  const requestId = pick(
    members,
    ['requestid', 'reqid', 'correlationid', 'traceid', 'errorid', 'incidentid'],
    isToken,
  );
  const retryable = pick<boolean>(stated, ['retryable', 'retriable'], isBoolean);
  const retryAfterMs =
    pick<number>(members, ['retryafterms'], isNumber) ??
    toWait(pick(members, ['retryafter', 'retryafterseconds'], toWait));

  const issues = mayHaveFields ? takeIssues(members, code, serverMessage) : [];
  const fields = issues.filter(({ path }) => path);
  // Some validators give each message twice, with and without its field.
  const said = new Set(issues.length < 2 ? [serverMessage] : fields.map(({ message }) => message));

  return {
    status,
    kind: status && httpStatus < 400 ? kindOf(status, code) : undefined,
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
};
