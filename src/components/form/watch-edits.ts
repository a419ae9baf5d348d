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
    const wasTyped = target === lastTyped;
    const isInput = event.type === 'input';
    // A render between a select's `input` and `change` would undo the choice. A text box repeats
    // its last edit as `change` on blur, which may be after the error came.
    if (isInput && target.localName === 'select') return;
    lastTyped = isInput ? target : undefined;
    if (!isInput && wasTyped) return;

    const describers = describersOf(target.closest?.('[aria-describedby]'));
    const edited = nameOf(target);
    for (const name of store.getState().places.keys()) {
      const isOwn =
        describers.includes(store.errorIdOf(name)) ||
        (name === edited && createInputFinder(store, target)(name).includes(target));
      if (isOwn) store.clear(name);
    }
  }

  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    document[method]('input', onEdit);
    document[method]('change', onEdit);
  };
  listen('addEventListener');
  return () => listen('removeEventListener');
}
