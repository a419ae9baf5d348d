import { createInputFinder, describersOf, nameOf } from './find-inputs';
import type { FormStore } from './form-store';

/**
 * Clears a field's messages when one of its inputs is edited. It listens at the root, which hears
 * after React does, so no `onChange` of the app has to be replaced.
 */
export function watchEdits(store: FormStore): () => void {
  let lastTyped: Element | undefined;

  function clearFieldOf(input: HTMLElement) {
    const describers = describersOf(input.closest?.('[aria-describedby]'));
    const edited = nameOf(input);
    for (const name of store.getState().places.keys()) {
      const isDescribed = describers.includes(store.errorIdOf(name));
      const isNamed = name === edited && createInputFinder(store)(name).includes(input);
      if (isDescribed || isNamed) {
        store.clear(name);
      }
    }
  }

  return store.page.listen(['input', 'change'], (event) => {
    const target = event.composedPath()[0] as HTMLElement;
    const isInput = event.type === 'input';
    // A render between a select's `input` and `change` would undo the choice.
    if (isInput && target.localName === 'select') {
      return;
    }
    // A text box repeats its last edit as `change` on blur, which may be after the error came.
    const isRepeat = !isInput && target === lastTyped;
    lastTyped = isInput ? target : undefined;
    if (!isRepeat) {
      clearFieldOf(target);
    }
  });
}
