const MAX_LENGTH = 1000;

/** Cuts a text to the length that the kit shows, never through a surrogate pair. */
export function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
