import type { FoundIssue } from '../../error/field-issue';

/** As many words as a field's name may have before its message. */
const MAX_NAME_WORDS = 5;

/** Whether a text is one of `messages`, as it is or after a field's name: "Email is taken". */
function endsInOneOf(text: string, messages: ReadonlySet<string>): boolean {
  let start = 0;
  for (let words = 0; words <= MAX_NAME_WORDS; words++) {
    if (messages.has(text.slice(start))) {
      return true;
    }
    start = text.indexOf(' ', start) + 1;
  }
  return false;
}

/** Sorts messages into those of a field and those of the form, without saying anything twice. */
export function sortIssues(
  issues: readonly FoundIssue[],
  summary?: string,
): { fields: FoundIssue[]; formErrors: string[] } {
  const fields = issues.filter(({ path }) => path);
  const others = issues.filter(({ path }) => !path).map(({ message }) => message);
  if (issues.length === 1) {
    return { fields, formErrors: others.filter((message) => message !== summary) };
  }
  // Rails and Yup give each message twice, with and without its field.
  const fieldMessages = new Set(fields.map(({ message }) => message));
  return { fields, formErrors: others.filter((message) => !endsInOneOf(message, fieldMessages)) };
}
