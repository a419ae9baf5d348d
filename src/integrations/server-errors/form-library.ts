export type FieldMessages = [name: string, messages: string[]];

/** What the kit needs of a form library. Field names are in the library's own spelling. */
export interface FormLibrary {
  /** The fields that are on the page. */
  getNames(): string[];
  getValues(): unknown;
  getSubmits(): { count: number; isSubmitting: boolean };
  subscribe(listener: () => void): () => void;
  /** Makes these the kit's messages at each field. An error that is not the kit's is left alone. */
  setMessages(fields: FieldMessages[]): void;
}
