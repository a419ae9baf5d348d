import { isNumber } from '../core/guards';
import { NOW } from '../core/meaning/rules/limits';
import type { Check, FieldRule, RuleParams } from '../core/meaning/rules/types';
import type { Catalog } from './catalog';
import { ENGLISH } from './language-tags';
import { joinTexts, type Text, type Values } from './text';
import { formatLimits } from './word-field-limits';

/**
 * The keys under `fields` that serve where no limit is known, best first. The last of each is one
 * that every language has, also an app's own that knows nothing of limits.
 */
const WITHOUT_LIMIT: Record<FieldRule, readonly string[]> = {
  required: ['required'],
  accepted: ['accepted', 'required'],
  minLength: ['tooShort'],
  maxLength: ['tooLong'],
  exactLength: ['wrongLength', 'invalid'],
  lengthBetween: ['wrongLength', 'invalid'],
  min: ['tooSmall'],
  max: ['tooBig'],
  greaterThan: ['tooSmall'],
  lessThan: ['tooBig'],
  between: ['outOfRange', 'invalid'],
  multipleOf: ['invalid'],
  integer: ['integer', 'number'],
  number: ['number'],
  text: ['text', 'invalid'],
  boolean: ['boolean', 'invalid'],
  email: ['email'],
  url: ['url'],
  phone: ['phone', 'format'],
  uuid: ['uuid', 'format'],
  date: ['date'],
  dateAfter: ['dateTooEarly', 'date'],
  dateBefore: ['dateTooLate', 'date'],
  choice: ['choice'],
  format: ['format'],
  minItems: ['tooFewItems', 'tooSmall'],
  maxItems: ['tooManyItems', 'tooBig'],
  taken: ['taken'],
  mismatch: ['mismatch'],
  fileSize: ['fileTooLarge', 'tooBig'],
  fileType: ['wrongFileType', 'format'],
  weakPassword: ['weakPassword', 'invalid'],
  notAllowed: ['notAllowed', 'invalid'],
  invalid: ['invalid'],
};

/** The kit's text for a check, with its limits where they are known. */
export function wordRule(catalog: Catalog, check: Check): Text {
  const [first, second] = splitEnds(check).map((part) => wordCheck(catalog, part));
  return second && second.text !== first!.text ? joinTexts(first!, second) : first!;
}

/** The kit's text for a fault of the whole form that only a programmer could mend. */
export function wordFormFault(catalog: Catalog): Text {
  return firstText(catalog, ['formInvalid', 'invalid'], () => ({}));
}

/** The limit that a text about the check agrees with in number. */
export function countOf(check: Check | undefined): number | undefined {
  const { min, max, step } = check?.params ?? {};
  return (check?.rule === 'minItems' ? [min] : [max, min, step]).find(isNumber);
}

/** A range that no one text can tell is told end by end: "greater than 0", then "100 or less". */
function splitEnds(check: Check): Check[] {
  const { min, max, exclusiveMin, exclusiveMax } = check.params ?? {};
  if (min === undefined || max === undefined) {
    return [check];
  }
  const ends = (lower: FieldRule, upper: FieldRule): Check[] => [
    { rule: lower, params: { min, exclusiveMin } },
    { rule: upper, params: { max, exclusiveMax } },
  ];
  switch (check.rule) {
    case 'dateAfter':
    case 'dateBefore':
      return ends('dateAfter', 'dateBefore');
    case 'minItems':
    case 'maxItems':
      return min === max ? [check] : ends('minItems', 'maxItems');
    case 'between':
      if (!exclusiveMin && !exclusiveMax) {
        return [check];
      }
      return ends(exclusiveMin ? 'greaterThan' : 'min', exclusiveMax ? 'lessThan' : 'max');
    default:
      return [check];
  }
}

function wordCheck(catalog: Catalog, check: Check): Text {
  const { rule, params } = check;
  const keys = params ? [keyWithLimit(rule, params), ...WITHOUT_LIMIT[rule]] : WITHOUT_LIMIT[rule];
  const text = firstText(catalog, keys, (locale) => ({
    ...formatLimits(check, locale),
    count: countOf(check),
  }));
  // A date can end in a full stop of its own: "14 мая 2031 г."
  return { ...text, text: text.text.replace(/([^.]\.)\.$/, '$1') };
}

function keyWithLimit(rule: FieldRule, params: RuleParams): string {
  switch (rule) {
    case 'dateAfter':
      if (params.min === NOW) {
        return 'dateInFuture';
      }
      return params.exclusiveMin ? 'dateAfter' : 'dateOnOrAfter';
    case 'dateBefore':
      if (params.max === NOW) {
        return 'dateInPast';
      }
      return params.exclusiveMax ? 'dateBefore' : 'dateOnOrBefore';
    case 'minItems':
    case 'maxItems':
      return params.min === params.max ? 'exactItems' : rule;
    case 'choice':
      return 'choiceOf';
    default:
      return rule;
  }
}

/**
 * The first text that the reader's language has, so a plain one there beats an exact one in
 * English. A text that lacks a value counts as missing.
 */
function firstText(
  catalog: Catalog,
  keys: readonly string[],
  valuesIn: (locale: string) => Values,
): Text {
  const textsIn = (locale: string) => {
    const values = valuesIn(locale);
    return keys.flatMap((key) => catalog.kitText(['fields', key], values) ?? []);
  };
  const texts = textsIn(catalog.locale);
  const inReadersLanguage = texts.find(({ lang }) => lang !== ENGLISH || catalog.lang === ENGLISH);
  return inReadersLanguage ?? textsIn(ENGLISH)[0]!;
}
