import { toDottedPath } from '../../core/error/field-path';
import type { FormStore } from './form-store';
import { groupBy } from './group-by';

const DOCUMENT_POSITION_FOLLOWING = 4;
const CONTROL =
  ':is(input,select,textarea,button,[contenteditable],[tabindex="0"]):not([type=hidden],[aria-hidden=true])';

const selectAll = (scope: Element, selector: string) => [
  ...scope.querySelectorAll<HTMLElement>(selector),
];

/** An input's dotted name. An event's target may be the document, which has no attributes. */
export const nameOf = (element: Element): string =>
  toDottedPath(element.getAttribute?.('name') ?? element.id ?? '');

export const describersOf = (element: Element | null | undefined): string[] =>
  element?.getAttribute('aria-describedby')?.split(' ') ?? [];

export const isBefore = (one: Element, other: Element): boolean =>
  !!(one.compareDocumentPosition(other) & DOCUMENT_POSITION_FOLLOWING);

/**
 * Returns a function that finds the controls of a field, in the page as it is now. Another form may
 * use the same names, so the search widens from the field's message, or else from the summary, and
 * never leaves a `<form>`.
 */
export function createInputFinder(
  store: FormStore,
  near: Element,
): (name: string) => HTMLElement[] {
  const root = near.getRootNode() as Partial<Document>;
  const indexes = new Map<Element, Map<string, HTMLElement[]>>();

  function indexOf(scope: Element) {
    const index =
      indexes.get(scope) ??
      groupBy(selectAll(scope, '[name],[id],[aria-describedby]'), (element) => [
        nameOf(element),
        ...describersOf(element),
      ]);
    indexes.set(scope, index);
    return index;
  }

  return (name) => {
    const errorId = store.errorIdOf(name);
    const message = root.getElementById?.(errorId);
    const start = message ?? root.getElementById?.(store.summaryId) ?? near;

    for (let scope = start.parentElement; scope; scope = scope.parentElement) {
      const index = indexOf(scope);
      const inputs = [errorId, name]
        .flatMap((key) => index.get(key) ?? [])
        .flatMap((own) => (own.matches(CONTROL) ? own : selectAll(own, CONTROL)));
      // A summary outside its form stands above it, and another form may stand above that.
      const below = inputs.filter((input) => !message && !isBefore(input, start));
      if (inputs.length) return [...new Set(below.length ? below : inputs)];
      // The input of a `FormField` may be a component that drops the props it is given.
      if (message && scope.matches('.ree-field')) return selectAll(scope, CONTROL);
      if (scope.matches('form')) break;
    }
    return [];
  };
}
