'use client';

import { useContext, useSyncExternalStore } from 'react';
import type { Catalog } from '../i18n/catalog';
import { useCatalog } from '../provider/contexts';
import { useClientLayoutEffect } from '../provider/use-client-layout-effect';
import { handlersContext, storeContext, type FormHandlers } from './form/contexts';
import { NO_FIELD } from './form/notes';
import { useSummaryFocus } from './form/use-summary-focus';
import { useSummaryLines, type SummaryLine } from './form/use-summary-lines';
import type { ErrorView, ErrorViewIssue, IssueTexts } from './types';
import { useErrorView } from './use-error-view';
import { toPlainIssue, wordIssue, wordMoreIssues } from './word-issues';

/** A line of a form's summary. Its `name` is the field's label, where the page has one. */
export interface ErrorSummaryIssue extends ErrorViewIssue {
  /** Reveals and focuses the field. Pass it as `onClick`. Absent where there is no field. */
  focus?: (event?: { preventDefault(): void }) => void;
  /** Present with `focus`, for a line that is a link. */
  href?: string;
}

/** All that a form's summary shows, as data. */
export interface ErrorSummaryView extends ErrorView {
  /** What is left to correct: messages with no field, then the fields in the order of the page. */
  issues: ErrorSummaryIssue[];
  /** Spread them on the summary's outer element, which then takes focus and is spoken. */
  summaryProps: {
    ref: (element: HTMLElement | null) => void;
    role: 'group';
    tabIndex: -1;
    'aria-label': string;
    'aria-description': string;
  };
}

const NO_BREAK_SPACE = '\u00a0';

/**
 * A form's summary as data for your own components, or `undefined` when nothing is left to
 * correct. Call it inside `FormErrors`. It counts as showing the failure.
 *
 * @example
 * const summary = useErrorSummary();
 * if (!summary) return null;
 * return (
 *   <div {...summary.summaryProps}>
 *     <h2>{summary.title}</h2>
 *     <p>{summary.description}</p>
 *     {summary.issues.map(({ name, message, href, focus }, index) => (
 *       <a key={index} href={href} onClick={focus}>{name} {message}</a>
 *     ))}
 *   </div>
 * );
 */
export function useErrorSummary(): ErrorSummaryView | undefined {
  const store = useContext(storeContext());
  const handlers = useContext(handlersContext());
  const catalog = useCatalog();
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getServerState);
  const view = useErrorView(state.error, handlers);
  const { element, ref } = useSummaryFocus(store, state);
  const { lines, total } = useSummaryLines(store, state, element);
  useClientLayoutEffect(() => store.addSummary(), [store]);

  if (!view) {
    return undefined;
  }
  const worded = lines.map((line) => ({ line, texts: wordLine(catalog, line) }));
  const issues = worded.map(({ line, texts }) => ({
    ...toPlainIssue(texts),
    ...toLink(line, handlers),
  }));
  const moreIssues = wordMoreIssues(catalog, total);
  const spoken = [view.description, ...issues.flatMap(({ name, message }) => [name, message])];

  return {
    ...view,
    issues,
    moreIssues,
    texts: { ...view.texts, issues: worded.map(({ texts }) => texts) },
    // Focus is what announces it. As a live region too, it would be read twice.
    summaryProps: {
      ref,
      role: 'group',
      tabIndex: -1,
      'aria-label': toFreshName(view.title, state.arrivals),
      'aria-description': [...spoken, moreIssues].filter(Boolean).join(' '),
    },
  };
}

function wordLine(catalog: Catalog, { note, label }: SummaryLine): IssueTexts {
  const texts = wordIssue(catalog, note.error, note.issue);
  return label ? { ...texts, name: { text: label, lang: undefined } } : texts;
}

function toLink(
  { note, input }: SummaryLine,
  { goToField, canReveal }: FormHandlers,
): Pick<ErrorSummaryIssue, 'focus' | 'href'> {
  const mayHaveField = note.issue.path !== '' && note.movedTo !== NO_FIELD;
  const isReachable = input !== undefined || (canReveal && mayHaveField);
  if (!isReachable) {
    return {};
  }
  return {
    href: `#${input?.id ?? ''}`,
    focus(event) {
      event?.preventDefault?.();
      goToField?.(note.issue);
    },
  };
}

/** Orca drops a name that equals the last, so every other failure's has an unseen difference. */
function toFreshName(title: string, arrivals: number): string {
  const isEveryOther = arrivals > 0 && arrivals % 2 === 0;
  return isEveryOther ? title + NO_BREAK_SPACE : title;
}
