import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import type { Catalog } from '../i18n/catalog';
import { listedFormErrors } from '../i18n/error-sentence';
import { wordField } from '../i18n/word-field';
import { wordFieldName } from '../i18n/word-field-name';
import { wordLabel } from '../i18n/word-label';
import type { ErrorViewIssue, IssueTexts } from './types';

/** A list ends after so many messages, and only those are worded. */
export const MAX_LISTED = 50;

/** Every validation message of an error. Those about the whole form come first, with no path. */
export function issuesOf(error: ApiError): FieldIssue[] {
  const formIssues = listedFormErrors(error).map((message) => ({ path: '', message }));
  return [...formIssues, ...error.fields];
}

export function wordIssue(catalog: Catalog, error: ApiError, issue: FieldIssue): IssueTexts {
  return { name: wordFieldName(catalog, error, issue), message: wordField(catalog, error, issue) };
}

export function toPlainIssue({ name, message }: IssueTexts): ErrorViewIssue {
  return name ? { name: name.text, message: message.text } : { message: message.text };
}

/** "and 12 more", for a list that is too long to show whole. */
export function wordMoreIssues(catalog: Catalog, total: number): string | undefined {
  if (total <= MAX_LISTED) {
    return undefined;
  }
  return wordLabel(catalog, 'andMore', { count: total - MAX_LISTED });
}
