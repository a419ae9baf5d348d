import { toDottedPath } from '../../core/error/field-path';
import type { Catalog } from '../../i18n/catalog';
import type { FormStore } from '../../view/form/form-store';
import { mayMarkField } from '../../view/form/mark-by-reason';
import { wordNotes } from '../../view/form/word-notes';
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
  const wanted = new Map<string, string[]>();
  // Absent from a render's clean-up to its effect, while fields come and go.
  let catalog: Catalog | undefined;
  let isRunning = false;
  let isWriting = false;
  let isScheduled = false;
  let syncedSubmits = 0;

  function isWithheld(): boolean {
    const { count, isSubmitting } = library.getSubmits();
    // TanStack Form counts an attempt, and may refuse it, before it says that it is submitting.
    return !isRunning || isSubmitting || count !== syncedSubmits;
  }

  function write() {
    if (isWriting) {
      return;
    }
    isWriting = true;
    const messages = isWithheld() ? undefined : wanted;
    try {
      library.setMessages([...knownNames].map((name) => [name, messages?.get(name) ?? []]));
    } finally {
      isWriting = false;
    }
  }

  function readMessages(current: Catalog) {
    const names = library.getNames();
    fields.read(names);
    const { places } = store.getState();
    for (const name of names) {
      const texts = wordNotes(current, places.get(toDottedPath(name)));
      const messages = texts.map(({ text }) => text);
      wanted.set(name, messages);
      knownNames.add(name);
    }
  }

  function sync() {
    if (!catalog) {
      return;
    }
    const { error } = store.getState();
    wanted.clear();
    if (error && mayMarkField(error)) {
      readMessages(catalog);
    }
    syncedSubmits = library.getSubmits().count;
    if (isRunning) {
      write();
    }
  }

  // A library changes its values, errors and fields in several steps. Only their end makes sense.
  function scheduleSync() {
    if (isScheduled) {
      return;
    }
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      if (isRunning) {
        sync();
      }
    });
  }

  function onLibraryChange() {
    if (catalog) {
      write();
    }
    scheduleSync();
  }

  // Neither library says when a field mounts.
  function watchMounts(root: Node) {
    const observer = new MutationObserver(scheduleSync);
    observer.observe(root, { childList: true, subtree: true });
    return () => observer.disconnect();
  }

  return {
    /** The effect of each render. Fields that unmount after its clean-up get nothing put back. */
    update(current: Catalog) {
      catalog = current;
      sync();
      return () => {
        catalog = undefined;
      };
    },

    /** Follows the form until the returned function is called, which takes the messages away. */
    start() {
      const stops = [
        library.subscribe(onLibraryChange),
        store.subscribe(scheduleSync),
        store.page.watchRoots(watchMounts),
      ];
      isRunning = true;
      sync();

      return () => {
        stops.forEach((stop) => stop());
        fields.forgetValues();
        isRunning = false;
        write();
      };
    },
  };
}
