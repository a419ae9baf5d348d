import { nameOf } from './find-inputs';
import type { FormStore } from './form-store';
import { NO_FIELD } from './notes';
import { rowOf, type Fields, type SentForm } from './rows';

/** Notes a plain form's list rows at each submit. A form library's are told by their values. */
export function watchSubmits(store: FormStore): () => void {
  function onSubmit(event: Event) {
    const form = event.target as HTMLFormElement;
    if (mayBeOwnForm(store, form)) {
      store.markSent(toSentForm(store, form));
    }
  }
  // Before the app's handler, which may change the form at once.
  return store.page.listen(['submit'], onSubmit, { capture: true });
}

function mayBeOwnForm({ page, fields }: FormStore, form: HTMLFormElement): boolean {
  const formAround = (page.getParent() as Partial<Element> | undefined)?.closest?.('form');
  if (formAround) {
    return form === formAround;
  }
  const names = fields.getNames();
  return inputsOf(form).some((input) => names.has(nameOf(input)));
}

function toSentForm(store: FormStore, form: HTMLFormElement): SentForm {
  const sentFields = store.fields.getAll();
  const sentContents = readRows(form);

  function createTracer() {
    const rows = traceRows(sentFields, store.fields.getAll());
    const contents = readRows(form);
    return (name: string) => {
      const sentRow = rowOf(name);
      const row = rows.get(sentRow);
      if (row === undefined) {
        return name;
      }
      // Rows that are keyed by their index keep their names, while their contents move up.
      if (row === NO_FIELD || contents.get(row) !== sentContents.get(sentRow)) {
        return NO_FIELD;
      }
      return row + name.slice(sentRow.length);
    };
  }
  return { names: new Set(sentFields.values()), createTracer };
}

/** Where each row has gone. One whose fields have unmounted may be back in its old place. */
function traceRows(before: Fields, now: Fields): Map<string, string> {
  const rows = new Map<string, string>();
  for (const [owner, name] of before) {
    const newName = now.get(owner);
    if (newName !== undefined) {
      rows.set(rowOf(name), rowOf(newName));
    }
  }
  const taken = new Set(rows.values());
  for (const row of [...before.values()].map(rowOf)) {
    if (!rows.has(row)) {
      rows.set(row, taken.has(row) ? NO_FIELD : row);
    }
  }
  return rows;
}

/** What the inputs of each row hold, as one text to compare. */
function readRows(form: HTMLFormElement): Map<string, string> {
  const contents = new Map<string, string>();
  for (const input of inputsOf(form)) {
    const row = rowOf(nameOf(input));
    if (row) {
      contents.set(row, `${contents.get(row) ?? ''}\0${input.value}\0${input.checked}`);
    }
  }
  return contents;
}

function inputsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...form.querySelectorAll<HTMLInputElement>('input,select,textarea')];
}
