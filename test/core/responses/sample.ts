import type { ErrorKind } from 'react-error-envelope/core';

/** A response in the shape that a back end sends, and what a reader should make of it. */
export interface Sample {
  name: string;
  status: number;
  headers?: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body: unknown;
  /** Properties of the error. `fields` is a list of "path: message", and is empty unless given. */
  expected: {
    kind?: ErrorKind;
    code?: string;
    serverMessage?: string;
    requestId?: string;
    retryable?: boolean;
    retryAfterMs?: number;
    fields?: string[];
    formErrors?: string[];
    details?: unknown;
    bodyProblem?: string;
  };
  /** Text that must be nowhere in the error. */
  hidden?: string[];
}

export function toResponse({ status, headers, body }: Sample) {
  return new Response(typeof body === 'string' ? body : JSON.stringify(body), { status, headers });
}
