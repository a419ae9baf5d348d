/** What a text has to say about its cause comes early. The rest is a dump or a story. */
const MAX_LENGTH = 2000;

/** Words that change nothing about what happened. Phrases are written without them. */
const FILLER = new Set(
  [
    'a an the this that these those it its you your we our my there',
    'am is are was were be been being has have had do does did got seems appears',
    'and or please kindly sorry oops whoops unfortunately',
    'temporarily currently now yet just still either successfully',
    'provided given supplied entered specified submitted requested presented selected',
  ].flatMap((line) => line.split(' ')),
);

const QUOTATION = /(^|[\s(=:])(?:"[^"\n]{1,200}"|'[^'\n]{1,200}'|“[^”\n]{1,200}”)/g;
const URL_PATH = /(^|\s)\/[\w/.%-]*/g;
const BEING_PROCESSED = /\b(?:being|still|currently) process(?:ed|ing)\b/g;
const CLAUSE_END = /[.,;:!?](?:\s|$)|\s[-–—]\s|[\n()[\]—]/;
const WORD = /[\p{L}\p{N}]+/gu;

function separateHumps(text: string): string {
  return text.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
}

/** Gives one spelling to what would lose its sense among the filler words. */
function respell(text: string): string {
  return text
    .replace(BEING_PROCESSED, 'underway')
    .replace(/\bcan(?:['’]?t|not)\b/g, 'can not')
    .replace(/n['’]t\b/g, ' not')
    .replace(/['’](?:s|re|ve)\b/g, '');
}

function keepTellingWords(text: string): string {
  const words = text.match(WORD) ?? [];
  return words.filter((word) => !FILLER.has(word)).join(' ');
}

/** The words of a code in any spelling: `auth/wrongPassword` gives "auth wrong password". */
export function wordsOfCode(code: string): string {
  return keepTellingWords(separateHumps(code.slice(0, MAX_LENGTH)).toLowerCase());
}

/**
 * The words of a sentence, a clause to a line: "Sorry, your card wasn't accepted." gives "card not
 * accepted". A quotation becomes the word "quoted" and a path "path", since they may say anything.
 */
export function wordsOfSentence(sentence: string): string {
  const unquoted = sentence
    .slice(0, MAX_LENGTH)
    .replace(QUOTATION, '$1quoted')
    .replace(URL_PATH, '$1path');
  return respell(separateHumps(unquoted).toLowerCase())
    .split(CLAUSE_END)
    .map(keepTellingWords)
    .filter(Boolean)
    .join('\n');
}
