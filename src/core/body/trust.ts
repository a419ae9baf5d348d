// How much of a value is trusted to be validation messages. Each level includes those before it.

/** Only objects that name their field. */
export const LOCATED = 0;
/** Also lists of sentences. */
export const LISTS = 1;
/** Also single sentences. */
export const SENTENCES = 2;
/** Any string. */
export const ANYTHING = 3;
