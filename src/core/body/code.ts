import { isNumber } from '../guards';
import { KEYS } from './keys';
import { findMember, findText, type Member } from './members';
import { isStatusPhrase } from './status-phrase';
import { isCode, isIdentifier, isSentence } from './text/sorts';

/** "Denied" and "Sorry." are sentences. */
const WRITTEN_WORD = /^[A-Z][a-z]+$|[.!]$/;
const FEW_WORDS = /^[\w.:-]{1,30}(?: [\w.:-]{0,29}\w){1,3}$/;
/** Words alone, which tells a code in `id` from a record's id. */
const JOINED_WORDS = /^[a-z]+(?:[._-][a-z]+\d?)+$/i;

/** A code after a whole sentence. Without the full stop, it may be what the sentence speaks of. */
const CLOSING_CODE = /[.!] \[([a-z]+(?:-[a-z]+)+)\]$/;

const isNumericCode = (value: unknown): value is number => isNumber(value) && isCode(`${value}`);

/** With no sentence beside it, a `code` of several words is one only if it is in capitals. */
function isSpacedCode(text: string, members: readonly Member[]): boolean {
  if (!FEW_WORDS.test(text) || isStatusPhrase(text)) {
    return false;
  }
  return text === text.toUpperCase() || !!findText(members, KEYS.sentence, isSentence);
}

/** The places where a code may stand, the surest first. */
const CODE_PLACES: readonly ((
  members: readonly Member[],
) => Member<string | number> | undefined)[] = [
  (members) => findText(members, KEYS.code, isCode),
  (members) => findMember(members, ['code'], isNumericCode),
  (members) => findText(members, KEYS.wordCode, (text) => isCode(text) && !WRITTEN_WORD.test(text)),
  (members) => findText(members, KEYS.code, (text) => isSpacedCode(text, members)),
  (members) => findText(members, KEYS.identifierCode, isIdentifier),
  (members) => findText(members, KEYS.sentence, isIdentifier),
  (members) => findText(members, ['name'], isIdentifier),
  (members) => findText(members, ['id', 'key'], (text) => isCode(text) && JOINED_WORDS.test(text)),
  (members) => findMember(members, KEYS.numericCode, isNumericCode),
];

/** The server's code, from the members that state the error. */
export function findCode(members: readonly Member[]): string | undefined {
  for (const findAt of CODE_PLACES) {
    const member = findAt(members);
    if (member) {
      return String(member.value);
    }
  }
  const sentence = findText(members, KEYS.sentence, isSentence);
  return sentence && CLOSING_CODE.exec(sentence.value)?.[1];
}
