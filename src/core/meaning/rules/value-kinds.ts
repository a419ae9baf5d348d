import type { FieldRule } from './types';

/** What a value is asked to be, and the rule that asks it. */
const KINDS: readonly (readonly [FieldRule, RegExp])[] = [
  ['email', /^e-?mail( ?address)?$/],
  ['url', /^(http,? |https,? |or |ftp )*(ur[il]|link|web address|website)( address)?$/],
  ['phone', /^((mobile |cell |tele)?phone|mobile|e\.?164)( ?number)?$/],
  ['uuid', /^(uu|gu)id( ?v?\d)?$|^universally unique identifier$/],
  // Also as languages name the types: `int32`, `u8`, `f64`, `LocalDate`
  ['integer', /^((big|safe ?)?int(eger)?|u?int\d+|[iu]\d+|long|whole)( number)?$/],
  ['number', /^(number|numeric|(big)?decimal|float(\d+|ing.point)?|f\d\d|double|real)( number)?$/],
  ['boolean', /^(bool(ean)?|(either )?(true or false|1 or 0|0 or 1))$/],
  ['date', /^(local)?(date([ /-]?time)?(offset|only)?|timestamp)( or date-?time)?$/],
  ['text', /^(str(ing)?|text)$/],
  [
    'choice',
    /^(choice|option|selection|country|currency|language|locale|enum(eration)?( member)?|union)$/,
  ],
  ['fileType', /^(image|(file|mime|media|content) ?(type|extension|format)|extension)$/],
  // Shapes that have no rule of their own
  ['format', /^(format|pattern|regex|time|duration|time ?zone|json|slug|host ?name|base64)$/],
  [
    'format',
    /^(ip(v[46])?( or ipv6)?|mac)( address)?$|^(ulid|cuid2?|nanoid|jwt|(object|mongodb) ?id)$/,
  ],
  ['format', /^((credit )?card|iban|isbn|bic)( number)?$|^(hex )?colou?r( code)?$/],
  ['format', /^(post(al)? ?code|zip( ?code)?)$/],
  // Types that mean nothing to a reader
  [
    'invalid',
    /^(value|input|type|data|entry|file|array|list|tuple|object|dict(ionary)?|hash|mapping)$/,
  ],
];

/** What may stand before a sort of value: "a valid", "of type", `System.`. */
const QUALIFIERS =
  /^(?:(?:an?|the|valid|correct|proper|well-formed|(?:properly |correctly )?formatted|parsable|finite|absolute|fully[- ]qualified|iso(?:[- ]?8601)?|rfc ?\d+|utf-8|(?:value )?of(?: type)?|type|type\(s\)|instance of|in) |system\.|java\.\w+\.)+/;

/** What may stand after it: "a date string", "an integer value". */
const SUFFIX =
  /( formatted)? (value|string|type|format|object|instance|of (items|values)|conforming to the specified constraints)$/;

/** The rule behind a phrase such as "a valid e-mail address" or "of type `int`". */
export function ruleOfKind(phrase: string): FieldRule | undefined {
  const kind = phrase.toLowerCase().replace(/["'`]/g, '').replace(QUALIFIERS, '');
  return findKind(kind) ?? findKind(kind.replace(SUFFIX, ''));
}

function findKind(kind: string): FieldRule | undefined {
  return KINDS.find(([, pattern]) => pattern.test(kind))?.[0];
}
