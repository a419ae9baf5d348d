import { toDottedPath } from '../../core/error/field-path';
import type { FormStore } from './form-store';
import { groupBy } from './group-by';

const DOCUMENT_POSITION_FOLLOWING = 4;
const CONTROL =
  ':is(input,select,textarea,button,[contenteditable],[tabindex="0"]):not([type=hidden],[aria-hidden=true])';

/** The element that `FormField` puts around a label, an input and its messages. */
export const FIELD_FRAME = '[data-field-frame]';

function selectAll(scope: ParentNode, selector: string): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>(selector)];
}

/** An input's dotted name. An event's target may be the document, which has no attributes. */
export function nameOf(element: Partial<Element>): string {
  return toDottedPath(element.getAttribute?.('name') ?? element.id ?? '');
}

export function describersOf(element: Element | null | undefined): string[] {
  return element?.getAttribute('aria-describedby')?.split(' ') ?? [];
}

export function isBefore(one: Node, other: Node): boolean {
  return (one.compareDocumentPosition(other) & DOCUMENT_POSITION_FOLLOWING) !== 0;
}

/**
 * Returns a function that finds the controls of a field, in the page as it is now. Another form may
 * use the same names, so the search widens from the field's message, or else from the summary, and
 * never leaves a `<form>`.
 */
export function createInputFinder(store: FormStore): (name: string) => HTMLElement[] {
  const { page } = store;
  const indexes = new Map<ParentNode, Map<string, HTMLElement[]>>();

  function findIn(scope: ParentNode, name: string): HTMLElement[] {
    const index = indexes.get(scope) ?? indexByNameAndDescriber(scope);
    indexes.set(scope, index);
    const inputs = [store.errorIdOf(name), name]
      .flatMap((key) => index.get(key) ?? [])
      .flatMap((own) => (own.matches(CONTROL) ? own : selectAll(own, CONTROL)));
    return [...new Set(inputs)];
  }

  function findNearMessage(message: Element, name: string): HTMLElement[] {
    for (const scope of scopesFrom(message.parentNode)) {
      const inputs = findIn(scope, name);
      if (inputs.length > 0) {
        return inputs;
      }
      // The input of a `FormField` may be a component that drops the props it is given.
      if (matches(scope, FIELD_FRAME)) {
        return selectAll(scope, CONTROL);
      }
    }
    return [];
  }

  function findNearSummary(name: string): HTMLElement[] {
    const summary = page.getSummary();
    for (const scope of scopesFrom(summary?.parentNode ?? page.getParent())) {
      const inputs = findIn(scope, name);
      // A summary outside its form stands above it, and another form may stand above that.
      const below = inputs.filter((input) => summary && isBefore(summary, input));
      if (inputs.length > 0) {
        return below.length > 0 ? below : inputs;
      }
    }
    return [];
  }

  return (name) => {
    const message = page.findById(store.errorIdOf(name));
    return message ? findNearMessage(message, name) : findNearSummary(name);
  };
}

function indexByNameAndDescriber(scope: ParentNode): Map<string, HTMLElement[]> {
  const elements = selectAll(scope, '[name],[id],[aria-describedby]');
  return groupBy(elements, (element) => [nameOf(element), ...describersOf(element)]);
}

/** A node and its ancestors, up to the nearest `<form>` or else the root. */
function scopesFrom(start: ParentNode | null | undefined): ParentNode[] {
  if (!start) {
    return [];
  }
  return matches(start, 'form') ? [start] : [start, ...scopesFrom(start.parentNode)];
}

function matches(node: ParentNode, selector: string): boolean {
  return (node as Partial<Element>).matches?.(selector) === true;
}
