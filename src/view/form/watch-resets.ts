import { createInputFinder } from './find-inputs';
import type { FormStore } from './form-store';
import type { Reader } from './watch-reader';

// React gives a form or a button whose action is a function such an address.
const REACT_ACTION = '[action^="javascript:"],[formaction^="javascript:"]';

/** Takes the failure off a form that is reset, by its button or by `form.reset()`. */
export function watchResets(store: FormStore, reader: Reader): () => void {
  return store.page.listen(['reset'], (event) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || !store.getState().error || !isOwnForm(store, form)) {
      return;
    }
    // React resets a form after its action, also after one that failed.
    if (hasReactAction(form) && !reader.hasActed()) {
      return;
    }
    store.reset();
  });
}

function hasReactAction(form: Element): boolean {
  return form.matches(REACT_ACTION) || form.querySelector(REACT_ACTION) !== null;
}

/** `FormErrors` is either inside its form, or around it and maybe beside others. */
function isOwnForm(store: FormStore, form: Element): boolean {
  const { page, fields } = store;
  if (form.contains(page.getParent() ?? null) || form.contains(page.getSummary() ?? null)) {
    return true;
  }
  const find = createInputFinder(store);
  const names = [...store.getState().places.keys(), ...fields.getNames()];
  for (const name of names.filter(Boolean)) {
    const [input] = find(name);
    if (input) {
      return form.contains(input);
    }
  }
  return false;
}
