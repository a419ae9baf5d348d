/** Other ways to write a word, as names and sentences have them. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\be mail\b/g, 'email'],
  [/\bemail address\b/g, 'email'],
  [/\buser name\b/g, 'username'],
  [/\b(?:tele)?phone(?: number)?\b/g, 'phone'],
];

/** The words of a sentence, a code or a name: `emailAddress` and "E-mail" both give `email`. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ');
  const respelled = SPELLINGS.reduce((words, [other, usual]) => words.replace(other, usual), plain);
  return respelled.split(' ').filter(Boolean);
}

/** The words of a field's own name, without those of the groups that it is in. */
export function wordsOfField(name: string): string[] {
  return wordsOf(name.slice(name.lastIndexOf('.') + 1));
}
