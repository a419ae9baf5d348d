import type { ApiError } from '../core/error/api-error';
import type { Catalog } from '../i18n/catalog';
import { wordDescription, wordTitle, wordUnshownSentence } from '../i18n/word-error';
import { wordLabel } from '../i18n/word-label';
import { supportReport } from './support-report';
import type { ErrorView, ErrorViewLabels, ViewTexts } from './types';
import { issuesOf, MAX_LISTED, toPlainIssue, wordIssue, wordMoreIssues } from './word-issues';

/** The part of a view that follows from the error and the language alone. */
export type ViewWords = Omit<
  ErrorView,
  'action' | 'actions' | 'showDetails' | 'failureKey' | 'onDismiss'
>;

export function wordView(catalog: Catalog, error: ApiError): ViewWords {
  const issues = issuesOf(error);
  const texts = {
    title: wordTitle(catalog, error),
    description: wordDescription(catalog, error),
    issues: issues.slice(0, MAX_LISTED).map((issue) => wordIssue(catalog, error, issue)),
    serverSentence: wordUnshownSentence(catalog, error),
  };
  return {
    error,
    ...withPlainTexts(texts),
    moreIssues: wordMoreIssues(catalog, issues.length),
    requestId: error.requestId,
    report: supportReport(error),
    labels: wordViewLabels(catalog),
    lang: catalog.lang,
    dir: catalog.dir,
  };
}

/** A view's `texts`, and the plain strings that mirror them. Spread it to reword a view. */
export function withPlainTexts(
  texts: ViewTexts,
): Pick<ErrorView, 'texts' | 'title' | 'description' | 'issues' | 'serverSentence'> {
  return {
    title: texts.title.text,
    description: texts.description.text,
    issues: texts.issues.map(toPlainIssue),
    serverSentence: texts.serverSentence?.text,
    texts,
  };
}

export function wordViewLabels(catalog: Catalog): ErrorViewLabels {
  return {
    dismiss: wordLabel(catalog, 'dismiss'),
    requestId: wordLabel(catalog, 'requestId'),
    copyRequestId: wordLabel(catalog, 'copyRequestId'),
    details: wordLabel(catalog, 'details'),
    copyReport: wordLabel(catalog, 'copyReport'),
    copied: wordLabel(catalog, 'copied'),
    copyFailed: wordLabel(catalog, 'copyFailed'),
    errorPrefix: wordLabel(catalog, 'errorPrefix'),
  };
}
