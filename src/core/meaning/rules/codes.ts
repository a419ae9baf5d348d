import { remembering } from '../../remembering';
import { wordsOf } from './field-words';
import type { Finding } from './types';
import { ruleOfKind } from './value-kinds';

const OPEN = {};
const STRICT = { isExclusive: true };

/**
 * Validators spell one check in many ways: `too_short`, `minLength`, `string.min`. Each pattern is
 * tried on the code's words, joined by spaces, and the first that matches wins.
 */
const CODES: readonly (readonly [RegExp, Finding])[] = [
  // A key that the schema lacks
  [
    /\b(unrecognized keys?|unknown (fields?|keys?)|object unknown|no unknown|additional properties)\b/,
    { rule: 'notAllowed' },
  ],
  // A value that must be absent: `extra_forbidden`, `isEmpty`
  [
    /^(value error )?extra( forbidden)?$|^(any )?(forbidden|prohibited|exclusion|not allowed|whitelist validation|is null|is empty)$/,
    { rule: 'notAllowed' },
  ],
  [
    /\b(required|missing|blank|empty|null|presence)\b|^(optionality|nullable|is defined)$/,
    { rule: 'required' },
  ],
  [/^(accepted|acceptance|assert true|is true)$/, { rule: 'accepted' }],
  // `uniqueItems` and `array.unique` are about a list, not about other records
  [
    /\b(taken|duplicate|already (exists|in use|used))\b|^(?!array ).*\bunique(ness)?\b(?! items)/,
    { rule: 'taken' },
  ],
  [
    /\b(weak password|password (too )?(weak|common)|strong password|password strength)\b/,
    { rule: 'weakPassword' },
  ],
  [
    /\bconfirmation\b|^(passwords? )?mismatch|^(confirmed|same( as)?|eq(cs)?field|must match)$/,
    { rule: 'mismatch' },
  ],

  // Files, lists and texts. A `size` is a length or a count.
  [/\bfile (too (large|big)|size)\b|\bmax file size\b/, { measure: 'bytes', upper: OPEN }],
  [
    /\b(file (type|extension|extname)|mime ?types?|mimes|invalid extension)\b/,
    { rule: 'fileType' },
  ],
  [/\b(min ?items|array min|too few)\b/, { measure: 'items', lower: OPEN }],
  [/\b(max ?items|array max|too many items)\b/, { measure: 'items', upper: OPEN }],
  [/\bstring (too short|min)\b/, { measure: 'length', lower: OPEN }],
  [/\bstring (too long|max)\b/, { measure: 'length', upper: OPEN }],
  [/\b(too short|min(imum)? ?len(gth)?)\b/, { measure: 'size', lower: OPEN }],
  [/\b(too long|max(imum)? ?len(gth)?)\b/, { measure: 'size', upper: OPEN }],
  [
    /^(len|string length)$|\b(wrong|exact|fixed) length\b/,
    { measure: 'size', lower: OPEN, upper: OPEN, isExact: true },
  ],
  [
    /^(is )?(length|size)$|\blength (between|out of range)\b/,
    { measure: 'size', lower: OPEN, upper: OPEN },
  ],

  // Dates
  [/^(date )?future$/, { lower: { limit: 'now', isExclusive: true } }],
  [/^(date )?past$/, { upper: { limit: 'now', isExclusive: true } }],
  [/\bdate min$|\b(min date|after or equal)$/, { measure: 'date', lower: OPEN }],
  [/\bdate max$|\b(max date|before or equal)$/, { measure: 'date', upper: OPEN }],
  [/^(is |date )?after$|^date greater$/, { measure: 'date', lower: STRICT }],
  [/^(is |date )?before$|^date less$/, { measure: 'date', upper: STRICT }],

  // Limits of whatever was sent
  [/\b(greater than (or )?equal|too (small|low))\b|\b(gte|ge)$/, { lower: OPEN }],
  [/\b(less than (or )?equal|too (big|large|high))\b|\b(lte|le)$/, { upper: OPEN }],
  [/\b(greater than|exclusive minimum)\b|\b(gt|greater|gt value)$/, { lower: STRICT }],
  [/\b(less than|exclusive maximum)\b|\b(lt|less|lt value)$/, { upper: STRICT }],
  [/\bmin(imum| value)?$/, { lower: OPEN }],
  [/\bmax(imum| value)?$/, { upper: OPEN }],
  [/^(is |number )?positive$/, { lower: { limit: 0, isExclusive: true } }],
  [/\b(range|between)$/, { lower: OPEN, upper: OPEN }],
  [/\b(multiple of|divisible by)\b|^number multiple$/, { rule: 'multipleOf' }],

  [
    /\b(choice|enum|inclusion|one ?of|picklist)\b|^(is in|in|in list|any only)$/,
    { rule: 'choice' },
  ],
];

/** Words around the sort of value that a code names: `value_error.email`, `isEmail`, `int_parsing`. */
const AROUND_A_KIND =
  /^(.* (?=invalid )|(value|type) error |validation |errors? |(string|number) (?!base|type)|is |not |an? |valid |invalid |malformed )+|( (parsing|from \w+|type|base|format|invalid|not valid|validator|error))+$/g;

const FORMAT = /\b(format|pattern|regexp?)\b|^(matches|alpha ?num(eric)?|alpha)$/;
const INVALID = /^(any |validation )?invalid( value| input| type)?$/;

/** No validator has a longer name for a check. */
const MAX_LENGTH = 100;

/** What the name of a check says. */
export const readCode = /* @__PURE__ */ remembering(findInCode);

function findInCode(code: string): Finding | undefined {
  if (code.length > MAX_LENGTH) {
    return undefined;
  }
  const words = wordsOf(code).join(' ');
  const known = CODES.find(([pattern]) => pattern.test(words));
  if (known) {
    return known[1];
  }
  if (INVALID.test(words)) {
    return { rule: 'invalid' };
  }
  const rule = ruleOfKind(words.replace(AROUND_A_KIND, '').replace(/ (?=\d)/, ''));
  if (rule && rule !== 'invalid') {
    return { rule };
  }
  return FORMAT.test(words) ? { rule: 'format' } : undefined;
}

/** Whether a message is a code or a translation key, and no sentence: `too_short`, `isEmail`. */
export function isCodeLike(message: string): boolean {
  if (/^[a-z]+$/.test(message)) {
    return readCode(message) !== undefined;
  }
  return /^[a-z][\w.:-]*\w$/i.test(message) && /_|[a-z][A-Z]|[a-z]\.[a-z]/.test(message);
}
