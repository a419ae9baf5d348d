import { attempt, type UnknownRecord } from '../guards';
import { findCheck } from '../meaning/rules/find-check';
import { createListReader } from '../meaning/rules/stock-sentence';
import type { Check, RuleParams } from '../meaning/rules/types';
import { toValidCheck } from '../meaning/rules/valid-check';
import { redact } from '../redaction/redact';
import { toDottedPath } from './field-path';
import type { FieldIssue } from './types';

/** A field message as the body reader found it. */
export interface FoundIssue extends FieldIssue {
  /** The body's own object for this message, which may hold its limits. It is not kept. */
  source?: UnknownRecord;
}

/** Makes found messages safe to keep, and finds their rules. A bare text is about the whole form. */
export function toFieldIssues(issues: readonly unknown[]): FieldIssue[] {
  const readStock = createListReader();
  return issues.map((issue) => toSafeIssue(issue, (found) => findCheck(found, readStock)));
}

/** The same for stored messages, which come back as they were: they gain no rule. */
export function toStoredIssues(issues: readonly unknown[]): FieldIssue[] {
  return issues.map((issue) =>
    toSafeIssue(issue, ({ rule, params }) => toValidCheck(rule, params)),
  );
}

function toSafeIssue(
  issue: unknown,
  checkOf: (found: FoundIssue) => Check | undefined,
): FieldIssue {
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
  const check = attempt(() => checkOf({ ...found, path: field.path, code, message }));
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
