import { hasUnreadBody } from '../../core/error/failure';
import { MAX_LISTED } from '../message/capped-list';
import { issuesOf } from '../message/issue-list';
import type { FormStore } from './form-store';

const warnedOf = /* @__PURE__ */ new WeakSet<object>();

/** Tells the developer, once each, of the messages that only a summary could have shown. */
export function warnOfUnplaced(store: FormStore): void {
  const { error, places } = store.getState();
  if (!error || store.hasSummary() || hasUnreadBody(error)) return;

  const unplaced = issuesOf(error).length ? (places.get('') ?? []) : [error];
  const unheard = unplaced.filter((item) => !warnedOf.has(item));
  if (!unheard.length) return;
  for (const item of unheard) warnedOf.add(item);

  const lines = unheard
    .slice(0, MAX_LISTED)
    .map((item) => ('issue' in item ? [item.issue.path, item.issue.message] : [item.message]))
    .map((parts) => `\n- ${parts.filter(Boolean).join(': ')}`);
  console.warn(
    `react-error-envelope: this form has no place for these messages. Add an <ErrorSummary /> inside <FormErrors>, or name the field in \`fieldMap\`.${lines.join('')}`,
  );
}
