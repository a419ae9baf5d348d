import type { UnknownRecord } from '../guards';
import { redact } from '../redaction/redact';
import { toDottedPath } from './field-path';
import type { FieldIssue } from './types';

/** A field message as the body reader found it. */
export interface FoundIssue extends FieldIssue {
  /** The body's own object for this message, which may hold its limits. It is not kept. */
  source?: UnknownRecord;
}

/** Makes a found or stored message safe to keep. A bare text is about the whole form. */
export function toFieldIssue(issue: unknown): FieldIssue {
  const { path, code, message = code ?? (issue as string) } = issue as FoundIssue;
  const field: FieldIssue = { path: toDottedPath(redact(path)), message: redact(message) };
  if (code) field.code = redact(code);
  return field;
}
