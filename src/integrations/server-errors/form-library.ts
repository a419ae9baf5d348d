export type FieldMessages = [name: string, messages: string[]];

export interface Submits {
  /** Goes down only when the form is reset. */
  count: number;
  isSubmitting: boolean;
}

/** What the kit needs of a form library. Field names are in the library's own spelling. */
export interface FormLibrary {
  /** The same object for as long as the form lives, wherever the hook is called. */
  identity: object;
  /** The fields that are on the page. */
  getNames(): string[];
  getValues(): unknown;
  getSubmits(): Submits;
  /** Hears of changes to the values, the errors and the submits. */
  subscribe(listener: () => void): () => void;
  /** Hears at least of each change to the submits, and costs a form without errors nothing. */
  subscribeToSubmits(listener: (submits: Submits) => void): () => void;
  /** Makes these the kit's messages at each field. An error that is not the kit's is left alone. */
  setMessages(fields: FieldMessages[]): void;
}
