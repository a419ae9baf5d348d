import { attempt, isRecord, isString } from '../guards';
import type { ApiErrorOptions, Reading } from './types';

// Redux keeps only `name`, `message`, `code` and `stack` of a thrown error. The first three mean
// something to apps, so the stack carries the rest of what such a copy needs.

const NOTE_START = '\nApiError facts: ';

/** What decides the words and the action. Field messages and details are too long for a stack. */
export interface StackNote extends ApiErrorOptions {
  /** Whether `message` is the server's sentence, and so fit to show. */
  hasSentence?: boolean;
}

/** Adds a last line to the error's stack, from which `readStackNote` restores a flattened copy. */
export function writeStackNote(error: Error & Reading): void {
  const note: StackNote = {
    kind: error.kind,
    reason: error.reason,
    status: error.status,
    requestId: error.requestId,
    retryable: error.retryable,
    retryAfterMs: error.retryAfterMs,
    receivedAt: error.receivedAt,
    request: error.request,
    serverLanguage: error.serverLanguage,
    hasSentence: error.serverMessage !== undefined,
  };
  // Reading `stack` makes V8 format it. Putting that off needs a second capture, which costs more,
  // and any error may yet be thrown, so none goes without.
  Object.defineProperty(error, 'stack', {
    value: `${error.stack ?? ''}${NOTE_START}${JSON.stringify(note)}`,
    configurable: true,
    writable: true,
  });
}

/** The note on the last line of a stack, if it has one. */
export function readStackNote(stack: unknown): StackNote | undefined {
  if (!isString(stack)) {
    return undefined;
  }
  const lastLine = stack.slice(stack.lastIndexOf('\n'));
  if (!lastLine.startsWith(NOTE_START)) {
    return undefined;
  }
  const note = attempt((): unknown => JSON.parse(lastLine.slice(NOTE_START.length)));
  return isRecord(note) ? note : undefined;
}
