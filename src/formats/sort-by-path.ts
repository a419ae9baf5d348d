import type { FieldIssue, Reading } from '../core/error/types';

/** Sorts validation messages into those with a path and those about the whole form. */
export function sortByPath(issues: FieldIssue[]): Reading {
  return {
    fields: issues.filter(({ path }) => path),
    formErrors: issues.filter(({ path }) => !path).map(({ message }) => message),
  };
}
