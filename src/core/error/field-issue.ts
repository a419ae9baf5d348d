import { attempt, type UnknownRecord } from '../guards';
import { findCheck } from '../meaning/rules/find-check';
import type { RuleParams } from '../meaning/rules/types';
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
  const found = issue as FoundIssue;
  const { path, code, message = code ?? (issue as string) } = found;
  const field: FieldIssue = { path: toDottedPath(redact(path)), message: redact(message) };
  if (code) {
    field.code = redact(code);
  }
  if (!field.path) {
    return field;
  }
  // An app's own object may have getters that throw.
  const check = attempt(() => findCheck({ ...found, path: field.path, code, message }));
  if (check) {
    field.rule = check.rule;
  }
  if (check?.params) {
    field.params = redactLists(check.params);
  }
  return field;
}

function redactLists(params: RuleParams): RuleParams {
  if (params.options) {
    return { options: params.options.map(redact) };
  }
  return params.types ? { types: params.types.map(redact) } : params;
}
