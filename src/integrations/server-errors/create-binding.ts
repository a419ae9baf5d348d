import type { FormStore } from '../../components/form/form-store';
import { wordNotes } from '../../components/form/word-notes';
import { toDottedPath } from '../../core/error/field-path';
import type { Catalog } from '../../i18n/catalog';
import { createFieldReader } from './create-field-reader';
import type { FormLibrary } from './form-library';

/**
 * Keeps a library's errors a copy of the store's messages. The libraries drop an error on blur and
 * let one block a submit, so the copy is put back after the first and taken away for the second.
 */
export function createBinding(store: FormStore, library: FormLibrary) {
  const fields = createFieldReader(store, library);
  // A library moves errors along with rows, so any name that it has had may hold one of ours.
  const knownNames = new Set<string>();
  let wanted = new Map<string, string[]>();
  // Absent from a render's clean-up to its effect, while fields come and go.
  let catalog: Catalog | undefined;
  let isRunning = false;
  let isWriting = false;
  let isScheduled = false;
  let syncedSubmits = 0;

  function write() {
    if (isWriting) return;
    isWriting = true;
    const { count, isSubmitting } = library.getSubmits();
    // TanStack Form counts an attempt, and may refuse it, before it says that it is submitting.
    const isWithheld = !isRunning || isSubmitting || count !== syncedSubmits;
    try {
      library.setMessages(
        [...knownNames].map((name) => [name, (!isWithheld && wanted.get(name)) || []]),
      );
    } finally {
      isWriting = false;
    }
  }

  function sync() {
    const { error } = store.getState();
    if (!catalog || !error?.fields.length) return;
    const names = library.getNames();
    fields.read(names);

    const { places } = store.getState();
    wanted = new Map();
    for (const name of names) {
      const texts = wordNotes(catalog, places.get(toDottedPath(name)));
      const messages = texts.map(({ text }) => text);
      wanted.set(name, messages);
      knownNames.add(name);
    }
    syncedSubmits = library.getSubmits().count;
    write();
  }

  // A library changes its values, errors and fields in several steps. Only their end makes sense.
  function scheduleSync() {
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      if (isRunning) sync();
    });
  }

  return {
    /** The effect of each render. Fields that unmount after its clean-up get nothing put back. */
    update(current: Catalog) {
      catalog = current;
      sync();
      return () => void (catalog = undefined);
    },

    /** Follows the form until the returned function is called, which takes the messages away. */
    start() {
      const stopLibrary = library.subscribe(() => {
        if (catalog) write();
        scheduleSync();
      });
      const stopStore = store.subscribe(scheduleSync);
      // Neither library says when a field mounts.
      const observer = new MutationObserver(scheduleSync);
      observer.observe(document, { childList: true, subtree: true });
      isRunning = true;
      sync();

      return () => {
        stopLibrary();
        stopStore();
        observer.disconnect();
        fields.forgetValues();
        isRunning = false;
        write();
      };
    },
  };
}
