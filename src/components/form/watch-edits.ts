import { createInputFinder, describersOf, nameOf } from './find-inputs';
import type { FormStore } from './form-store';

/**
 * Clears a field's messages when one of its inputs is edited. It listens on the document, which
 * hears after React does, so no `onChange` of the app has to be replaced.
 */
export function watchEdits(store: FormStore): () => void {
  let lastTyped: Element | undefined;

  function onEdit(event: Event) {
    const target = event.composedPath()[0] as HTMLElement;
    const isInput = event.type === 'input';
    // A render between a select's `input` and `change` would undo the choice.
    if (isInput && target.localName === 'select') return;
    // A text box repeats its last edit as `change` on blur, which may be after the error came.
    const isRepeat = !isInput && target === lastTyped;
    lastTyped = isInput ? target : undefined;
    if (isRepeat) return;

    const describers = describersOf(target.closest?.('[aria-describedby]'));
    const edited = nameOf(target);
    for (const name of store.getState().places.keys()) {
      const isOwn =
        describers.includes(store.errorIdOf(name)) ||
        (name === edited && createInputFinder(store, target)(name).includes(target));
      if (isOwn) store.clear(name);
    }
  }

  document.addEventListener('input', onEdit);
  document.addEventListener('change', onEdit);
  return () => {
    document.removeEventListener('input', onEdit);
    document.removeEventListener('change', onEdit);
  };
}
