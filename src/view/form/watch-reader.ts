import { nameOf } from './find-inputs';
import type { FormStore } from './form-store';

export const READER_EVENTS = ['pointerdown', 'click', 'keydown'];
const UNKEPT_TYPES = /* @__PURE__ */ new Set(['checkbox', 'radio', 'password']);

/** Something that the reader typed into a field. */
export interface Draft {
  name: string;
  value: string;
}

export type Reader = ReturnType<typeof createReader>;

/** Tells what the reader did to a form from what the app did by itself. */
export function createReader(store: FormStore) {
  let actedAtArrival: number | undefined;
  let draft: Draft | undefined;

  function noteAction() {
    actedAtArrival = store.getState().arrivals;
  }

  function noteTyping(event: Event) {
    const input = event.composedPath()[0] as HTMLInputElement;
    const name = nameOf(input);
    if (isText(input) && store.fields.getPastNames().has(name)) {
      draft = { name, value: input.value };
    }
  }

  return {
    /** Whether there was a click or a key since the failure came. */
    hasActed: () => actedAtArrival === store.getState().arrivals,
    /** The last thing typed. */
    getDraft: () => draft,

    watch() {
      const stopActions = store.page.listen(READER_EVENTS, noteAction, { capture: true });
      const stopTyping = store.page.listen(['input'], noteTyping);
      return () => {
        stopActions();
        stopTyping();
      };
    },
  };
}

/** A box or a button has its value whether it is ticked or not, and a password is never kept. */
function isText({ type, value }: HTMLInputElement): boolean {
  return Boolean(value) && !UNKEPT_TYPES.has(type);
}
