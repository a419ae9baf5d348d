import type { Exchange } from '../exchange';
import type { UnknownRecord } from '../guards';
import { textOf, type Thrown } from './thrown';

/** How clients and hand-written fetchers start a message with the status. */
const STATUS_LEADS: readonly { name: string; pattern: RegExp }[] = [
  { name: 'the bare status', pattern: /^([45]\d\d)(?: [A-Z][A-Za-z ]{1,32})?(?::\s*| (?=[[{])|$)/ },
  { name: 'HTTP and the status', pattern: /^(?:HTTP|API)(?: error)?:? ([45]\d\d)\b[:\s-]*/i },
  {
    name: 'a report of the status',
    pattern:
      /^(?:HTTP error|request failed|response)[\w!:, ]{0,28} status(?: code)?:? ([45]\d\d)\b[:\s-]*/i,
  },
];

/** What a client says where the server gave it nothing to repeat. */
const CLIENT_WORDS: readonly { name: string; pattern: RegExp }[] = [
  {
    name: 'names a status',
    pattern: /\b(?:HTTP|status|code|error)\W{1,3}[45]\d\d\b/i,
  },
  { name: 'names the request', pattern: /\b(?:GET|POST|PUT|PATCH|DELETE)\W{1,3}(?:https?:)?\// },
  {
    name: 'could not fetch',
    pattern: /\b(?:failed to|while|error) fetch|\bfetch (?:failed|error)/i,
  },
  { name: 'the request failed', pattern: /^(?:the |API |HTTP )?request failed\.?$/i },
  { name: 'the response was bad', pattern: /\bresponse (?:was not ok|returned an error)|non-2xx/i },
  { name: 'could not parse', pattern: /^Unexpected (?:token|end of)|^JSON(?:\.| )parse/i },
  { name: 'an object as text', pattern: /^\[object \w+\]$/ },
];

/** The members of a body that an SDK copies to its error. Any other may hold the request. */
const RETOLD_MEMBERS = ['code', 'errors', 'details', 'hint', 'param', 'requestId', 'retryAfter'];

const STARTS_LIKE_JSON = /^\s*(?:\{\s*"|\[\s*[{"])/;

function splitMessage(thrown: Thrown): { status?: number; rest: string } {
  const message = textOf(thrown.message);
  for (const { pattern } of STATUS_LEADS) {
    const lead = pattern.exec(message);
    if (lead) {
      return { status: Number(lead[1]), rest: message.slice(lead[0].length) };
    }
  }
  return { rest: message };
}

/** The response's JSON, where an error has it as its message. */
export function jsonInMessage(thrown: Thrown): string | undefined {
  // Zod words its errors as JSON, and they are about the app's own data.
  if (textOf(thrown.name).endsWith('ZodError')) {
    return undefined;
  }
  const { rest } = splitMessage(thrown);
  return STARTS_LIKE_JSON.test(rest) ? rest : undefined;
}

/** What an error tells of a response by its message alone: `new Error(await response.text())`. */
export function exchangeInMessage(thrown: Thrown): Exchange | undefined {
  const { status } = splitMessage(thrown);
  const body = jsonInMessage(thrown);
  if (status === undefined && body === undefined) {
    return undefined;
  }
  return { status, body };
}

/** The body that an SDK's own error class was made from, without the SDK's words. */
export function retoldBody(thrown: Thrown): UnknownRecord {
  const body = Object.fromEntries(RETOLD_MEMBERS.map((name) => [name, thrown[name]]));
  const message = textOf(thrown.message);
  const startsWithStatus = message.startsWith(String(thrown.status ?? thrown.statusCode));
  if (startsWithStatus || CLIENT_WORDS.some(({ pattern }) => pattern.test(message))) {
    return body;
  }
  return { ...body, message };
}
