import type { ApiError } from '../../core/error/api-error';
import { hasUnreadBody } from '../../core/error/failure';
import type { FieldIssue } from '../../core/error/types';
import { MAX_LISTED } from '../word-issues';
import type { FormStore } from './form-store';
import { NO_FIELD, type Places } from './notes';

const warnedOf = /* @__PURE__ */ new WeakSet<object>();

/** Tells the developer, once each, of the messages that only a summary could have shown. */
export function warnOfUnplaced(store: FormStore): void {
  const { error, places } = store.getState();
  if (!error || store.hasSummary() || hasUnreadBody(error)) {
    return;
  }
  const unheard = findUnplaced(error, places).filter((item) => !warnedOf.has(item));
  if (unheard.length === 0) {
    return;
  }
  unheard.forEach((item) => warnedOf.add(item));

  const lines = unheard.slice(0, MAX_LISTED).map((item) => `\n- ${describe(item)}`);
  console.warn(
    `react-error-envelope: this form has no place for these messages. Add an <ErrorSummary /> inside <FormErrors>, or name the field in \`fieldMap\`.${lines.join('')}`,
  );
}

function findUnplaced(error: ApiError, places: Places): (ApiError | FieldIssue)[] {
  if (places.size === 0) {
    return [error];
  }
  return places.get(NO_FIELD)?.map(({ issue }) => issue) ?? [];
}

function describe(item: ApiError | FieldIssue): string {
  return 'path' in item && item.path ? `${item.path}: ${item.message}` : item.message;
}
