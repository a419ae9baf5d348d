import { toDottedPath } from '../../core/field-path';
import type { FormStore } from './form-store';

const CONTROL =
  ':is(input,select,textarea,button,[contenteditable],[tabindex="0"]):not([type=hidden],[aria-hidden=true])';

const selectAll = (scope: Element, selector: string) => [
  ...scope.querySelectorAll<HTMLElement>(selector),
];

export const nameOf = (element: Element): string =>
  toDottedPath(element.getAttribute?.('name') ?? element.id ?? '');

export const isDescribedBy = (element: Element | null | undefined, id: string): boolean =>
  !!element?.getAttribute('aria-describedby')?.split(' ').includes(id);

export const isBefore = (one: Element, other: Element): boolean =>
  !!(one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * The controls of a field. Another form on the page may use the same names, so the search widens
 * from the field's message, or else from the summary, and never leaves a `<form>`.
 */
export function findInputs(store: FormStore, name: string, near: Element): HTMLElement[] {
  const root = near.getRootNode() as Partial<Document>;
  const errorId = store.errorIdOf(name);
  const message = root.getElementById?.(errorId);
  const start = message ?? root.getElementById?.(store.summaryId) ?? near;
  const isOwn = (element: Element) => isDescribedBy(element, errorId) || nameOf(element) === name;

  for (let scope = start.parentElement; scope; scope = scope.parentElement) {
    const inputs = selectAll(scope, '[name],[id],[aria-describedby]')
      .filter(isOwn)
      .flatMap((own) => (own.matches(CONTROL) ? own : selectAll(own, CONTROL)));
    // A summary outside its form stands above it, and another form may stand above that.
    const below = inputs.filter((input) => !message && !isBefore(input, start));
    if (inputs.length) return [...new Set(below.length ? below : inputs)];
    // The input of a `FormField` may be a component that drops the props it is given.
    if (message && scope.matches('.ree-field')) return selectAll(scope, CONTROL);
    if (scope.matches('form')) break;
  }
  return [];
}
