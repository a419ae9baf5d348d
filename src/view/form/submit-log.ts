import { failureOf } from '../../core/error/failure';
import type { FieldMap } from '../../core/match-field';
import type { Note } from './notes';
import { followSentRows, type SentForm } from './rows';

// A success goes unheard here, so a failure long after a submit may be that of an autosave.
const ANSWER_WITHIN_MS = 30_000;

interface Submit {
  sent: SentForm;
  at: number;
  /** The first failure with messages that came after it. */
  answer?: object;
}

/** Remembers a form's last submit, since its rows may change while the save is in flight. */
export function createSubmitLog() {
  let last: Submit | undefined;

  return {
    add: (sent: SentForm) => {
      last = { sent, at: Date.now() };
    },

    /** The messages of a failure that has just come, each with the row that it is about. */
    followRows(notes: Note[], fieldMap: FieldMap | undefined): Note[] {
      const [first] = notes;
      if (!last || !first) {
        return notes;
      }
      const failure = failureOf(first.error);
      if (Date.now() - last.at < ANSWER_WITHIN_MS) {
        last.answer ??= failure;
      }
      const isItsAnswer = last.answer === failure;
      return followSentRows(notes, { sent: last.sent, fieldMap, isItsAnswer });
    },
  };
}
