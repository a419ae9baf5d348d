import { isKind } from '../error/kind';
import { readStackNote } from '../error/stack-note';
import type { Exchange } from '../exchange';
import { isString } from '../guards';
import { textOf, type Thrown } from './thrown';

const STATUS_CODE = /^http_(\d{3})$/;

/** Whether this is Redux's copy of an `ApiError`. Other libraries have classes of that name. */
export function isFlattenedApiError(thrown: Thrown): boolean {
  if (thrown.name !== 'ApiError' || !isString(thrown.code)) {
    return false;
  }
  return Object.keys(thrown).every((key) => ['name', 'message', 'code', 'stack'].includes(key));
}

export function readFlattenedApiError(thrown: Thrown): Exchange {
  const code = textOf(thrown.code);
  const message = textOf(thrown.message);

  const note = readStackNote(thrown.stack);
  if (note) {
    const { hasSentence, ...facts } = note;
    return { ...facts, code, message, serverMessage: hasSentence ? message : undefined };
  }

  // The app has dropped the stack, so the code is all there is to go by.
  if (code === 'unexpected') {
    return { message };
  }
  const status = STATUS_CODE.exec(code)?.[1];
  return {
    code,
    kind: isKind(code) ? code : undefined,
    status: status ? Number(status) : undefined,
    serverMessage: message === code ? undefined : message,
  };
}
