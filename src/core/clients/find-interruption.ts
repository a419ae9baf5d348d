import type { Reading } from '../error/types';
import { hasTimedOutSignal } from './find-request';
import { INTERRUPTIONS, type Interruption } from './interruptions';
import { isException, textOf, type Thrown } from './thrown';

/** What one error says of itself. */
interface Signs {
  name?: string;
  code?: string;
  message?: string;
  isUnanswered?: boolean;
  isUnscripted?: boolean;
}

const ERROR_AS_TEXT = /^(\w*Error): /;

/** What it means that a request has no response: a network failure, a timeout or an abort. */
export function findInterruption(chain: readonly Thrown[]): Reading | undefined {
  const allSigns = chain.map(signsOf);
  const found = INTERRUPTIONS.find((entry) => allSigns.some((signs) => fits(entry, signs)));
  // axios and WebKit report every signal as an abort, also `AbortSignal.timeout()`.
  if (found?.means.kind === 'cancelled' && hasTimedOutSignal(chain)) {
    return { kind: 'timeout' };
  }
  return found?.means;
}

function fits(entry: Interruption, signs: Signs): boolean {
  const { name = '', code = '', message = '', isUnanswered, isUnscripted } = signs;
  return [
    entry.names?.includes(name),
    entry.codes?.includes(code),
    entry.message?.test(message),
    name === 'TypeError' && entry.typeError?.test(message),
    isUnanswered && entry.unanswered?.test(message),
    isUnscripted && entry.unscripted?.test(message),
  ].includes(true);
}

function signsOf(thrown: Thrown): Signs {
  const name = textOf(thrown.name);
  const message = textOf(thrown.message);

  if (isException(thrown)) {
    // superagent marks a network failure as `crossDomain`.
    const isUnanswered = thrown.status === 0 || thrown.crossDomain === true;
    const isUnscripted = thrown.stack === '';
    return { name, message, code: textOf(thrown.code), isUnanswered, isUnscripted };
  }
  // RTK Query
  if (thrown.status === 'FETCH_ERROR' || thrown.status === 'TIMEOUT_ERROR') {
    return { ...signsInText(textOf(thrown.error)), code: thrown.status };
  }
  // An opaque `Response`, an XHR or a result. A body's own `status: 0` has no `statusText`.
  if (thrown.status === 0 && 'statusText' in thrown) {
    return { message: textOf(thrown.statusText), isUnanswered: true };
  }
  // The `error` of Supabase's database
  if (thrown.code === '' && 'hint' in thrown) {
    return signsInText(message);
  }
  // This may be a body, whose code and message are the server's: gRPC has an ABORTED too.
  return { name };
}

/** The signs in `String(error)`, which is all that some clients keep. */
function signsInText(text: string): Signs {
  const [lead = '', name] = ERROR_AS_TEXT.exec(text) ?? [];
  return { name, message: text.slice(lead.length) };
}
