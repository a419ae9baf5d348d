import { findMovedRows, type Fields } from './rows';

/** The fields that a form has, by their dotted names. */
export function createFieldRegistry(onChange: () => void) {
  const fields = new Map<unknown, string>();
  const pastNames = new Set<string>();
  let lastFields: Fields = new Map();
  let hasChanged = false;

  function noteChange() {
    hasChanged = true;
    onChange();
  }

  return {
    /** Adds a field. Its `owner` stays the same when the field is renamed. */
    add(owner: unknown, name: string) {
      fields.set(owner, name);
      pastNames.add(name);
      noteChange();
      return () => {
        fields.delete(owner);
        noteChange();
      };
    },

    getAll: (): Fields => new Map(fields),
    getNames: (): ReadonlySet<string> => new Set(fields.values()),
    /** Every name that the form has had, such as those of a wizard's earlier steps. */
    getPastNames: (): ReadonlySet<string> => pastNames,

    /** The new names of the fields whose rows moved since the last call, by their old names. */
    takeMoves(): ReadonlyMap<string, string> {
      if (!hasChanged) {
        return new Map();
      }
      const moves = findMovedRows(lastFields, fields);
      lastFields = new Map(fields);
      hasChanged = false;
      return moves;
    },
  };
}
