import { entriesFor } from './pattern-table';

interface Rewrite {
  name: string;
  pattern: RegExp;
  /** By default, what matches is removed. */
  to?: string;
}

/** What was sent, repeated in the message. It goes first, so that no limit is ever read from it. */
const ECHOES: readonly Rewrite[] = [
  {
    name: 'what was received',
    pattern:
      /(?:,? but|[,:]) (?:received|got|given|found|actual|was):? (?:type )?(?:["'`[{].*["'`\]}]|an? \w+|an empty one|one with a \w+ of \S+|\S+)$/i,
  },
  {
    name: 'what it has',
    pattern: / \((?:it has|it is|was|got|currently) (?:".*"|an? \w+|\S+)\)$/i,
  },
  { name: 'what was entered', pattern: /\. You entered \S+(?: characters?)?$/ },
  { name: 'serde’s value', pattern: /^invalid (?:type|value): \w+ .*, (?=expected )/ },
  { name: 'where it was', pattern: /(?: for dictionary value)? @ data\[\S+$| - at `\$\S*`$/ },
  { name: 'Yup’s final value', pattern: /, but the final value was: .*/ },
  { name: 'pydantic’s count', pattern: / after validation, not \d+$/ },
  { name: 'Joi’s value', pattern: / with value .* (?=fails to match)/, to: ' ' },
  { name: 'Mongoose’s value', pattern: /^(Path `[^`]*`) \(.*\)(?= is )/, to: '$1' },
  { name: 'Mongoose’s last value', pattern: /^(Path `[^`]*` is invalid) \(.*\)$/, to: '$1' },
  { name: 'a file’s size', pattern: /(too large) \([\d.]+ \w+\)/, to: '$1' },
  {
    name: 'a parser’s reason',
    pattern:
      /(valid [\w ]{3,20})[,:] (?:unable to (?:parse|interpret)|invalid (?:char|group|length|date|time|port|domain|ipv|intern)|input is (?:too short|empty)|relative URL|empty host|got a number|unexpected extra|\w+ value is outside|(?:An|The) email address (?:must have|is not valid|cannot|contains)|The part (?:after|before)|There must be something).*/,
    to: '$1',
  },
];

/** The many ways of saying one thing, each made into the way that the tables know. */
const SYNONYMS: readonly Rewrite[] = [
  {
    name: 'a heading',
    pattern:
      /^(?:(?:invalid (?:input|value|type|option|key|string|number|multiple|format|enum value|literal value|discriminator value)|incorrect type|too (?:small|big)|value error|validation (?:error|failed))[:,.] |at path: \S+ -- |each value in |please )/i,
  },
  {
    name: 'must not',
    pattern:
      /\b(?:can't|can ?not|may not|should not|shouldn't|mustn't|(?:is|are) not allowed to)\b/gi,
    to: 'must not',
  },
  {
    name: 'must',
    pattern: /\b(?:should|shall|ha(?:s|ve) to|needs? to|is (?:expected|required) to)\b/gi,
    to: 'must',
  },
  { name: 'does not', pattern: /\b(?:doesn't|don't|didn't|do not|did not)\b/gi, to: 'does not' },
  { name: 'is not', pattern: /\b(?:isn't|aren't)\b/gi, to: 'is not' },
  { name: 'is', pattern: / are\b/g, to: ' is' },
  {
    name: 'ensure it is',
    pattern: /^(?:ensure|make sure)(?: that)? (.+?) is /i,
    to: '$1 must be ',
  },
  {
    name: 'ensure it has',
    pattern: /^(?:ensure|make sure)(?: that)? (.+?) has /i,
    to: '$1 must have ',
  },
  {
    name: 'expected it to',
    pattern: /^expected (.+?) to (be|have|contain|match) /i,
    to: '$1 must $2 ',
  },
  { name: 'expected', pattern: /(^|: )expected:? /i, to: '$1must be ' },
  { name: 'Valibot’s file size', pattern: /^Invalid size: (.*\d)$/, to: '$1 bytes' },
  {
    name: 'the length of',
    pattern: /^(?:the )?(length|size|format) of (.+?) (?=must|is)/i,
    to: '$2 $1 ',
  },
];

const LONG_QUOTE = /(["'`])[^"'`]{200,}/g;

/** No stock sentence is longer, once a long value that it quotes is left out. */
const MAX_LENGTH = 1000;

const echoesFor = /* @__PURE__ */ entriesFor(ECHOES);
const synonymsFor = /* @__PURE__ */ entriesFor(SYNONYMS);

const rewrite = (text: string, { pattern, to = '' }: Rewrite) => text.replace(pattern, to);

/** A message in the few words that the tables know, or `undefined` if it is too long for them. */
export function toPlainSentence(message: string): string | undefined {
  const short = message.length > MAX_LENGTH ? message.replace(LONG_QUOTE, '$1…') : message;
  if (short.length > MAX_LENGTH) {
    return undefined;
  }
  const tidy = short
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .trim()
    .replace(/[.!]$/, '');
  const said = echoesFor(tidy).reduce(rewrite, tidy);
  return synonymsFor(said).reduce(rewrite, said);
}
