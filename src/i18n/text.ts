/** Words for the reader, cut to the length that the kit shows, and the language they are in. */
export interface Text {
  text: string;
  lang: string | undefined;
  /** Its pieces, where they differ in language. `text` is all of them, with spaces between. */
  parts?: readonly Text[];
}

/** Several texts as one, each of which keeps its language. */
export function joinTexts(first: Text, ...rest: Text[]): Text {
  const parts = [first, ...rest].flatMap((text) => text.parts ?? text);
  return { text: parts.map(({ text }) => text).join(' '), lang: first.lang, parts };
}

/** What a text is filled in with. `count` chooses its plural form. */
export type Values = { count?: number } & Record<string, unknown>;
