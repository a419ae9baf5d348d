/**
 * The words in which a range is told, by what they do. A sentence about a limit is stock only if
 * it has no other word. Each list is separated by commas.
 */
export const RANGE_WORDS = {
  // Before a limit. "Or equal to" turns the strict ones into the others.
  atLeast: '>=, ≥, at least, at minimum',
  atMost: '<=, ≤, at most, at maximum, up to',
  above: '>, greater, more, longer, larger, bigger, higher, over, above, exceed, after, later',
  below: '<, less, fewer, shorter, smaller, lower, under, below, before, earlier, at earlier',
  exceeds: 'exceeds, exceeded',
  orEqual: 'or equal, or equals, equal to or, equal or, on or, at or, or on, or same as',
  between: 'between, within, range, from',
  to: 'to, through',
  exactly: 'exactly, exact, equal, wrong',
  // Before a limit or after it
  minimum: 'minimum, minimal, min',
  maximum: 'maximum, maximal, max, limited to',
  // After a limit
  orMore: 'or more, or greater, or higher, or longer, or larger, or above, or over, or later',
  orLess: 'or less, or fewer, or lower, or shorter, or smaller, or below, or under, or earlier',
  exclusive: 'exclusive, exclusively, strictly',

  // Whether the sentence asks for something or complains of it
  must: 'must, required, is allowed, is permitted, use, enter, select, choose, pick, include, add, provide',
  is: 'is, has, was, contains',
  not: 'not, no',
  tooLittle: 'too short, too small, too low, too few, too early',
  tooMuch: 'too long, too big, too large, too high, too many, too late',

  // What is measured
  characters: 'characters, character, character(s), chars, char, runes, byte(s)',
  items:
    'items, item, item(s), elements, element, element(s), entries, entry, values, choices, choice, options, option',
  text: 'string, str, text, filename',
  list: 'array, list, collection, tuple, selection',
  size: 'length, size, long',
  number: 'number, integer, int, float, decimal, bigint, numeric',
  date: 'date, datetime, timestamp',
  file: 'file, upload',

  filler:
    'a, an, the, does not meet, this, it, its, you, your, be, have, contain, than, of, in, with, and, or, field, value, input, provided, given, type, valid, invalid, allowed, permitted, number of, limit, inclusive, inclusively',
};

export type RangeWord = keyof typeof RANGE_WORDS;

/** Limits that are written as words. */
export const LIMIT_WORDS: Record<string, number | string> = {
  zero: 0,
  one: 1,
  two: 2,
  three: 3,
  now: 'now',
  today: 'now',
  'current date': 'now',
  'current date & time': 'now',
};

/** Units of a file's size. Laravel, which spells them out, counts in 1,024s. */
export const BYTE_UNITS: Record<string, number> = {
  b: 1,
  byte: 1,
  bytes: 1,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
  gib: 2 ** 30,
  kilobytes: 2 ** 10,
  megabytes: 2 ** 20,
  gigabytes: 2 ** 30,
};
