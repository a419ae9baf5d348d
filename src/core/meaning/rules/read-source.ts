import { isList, isRecord, isString, type UnknownRecord } from '../../guards';
import { remembering } from '../../remembering';
import { readCode } from './codes';
import { toDateLimit, toNumber } from './limits';
import { choiceOf } from './options';
import { isCheck } from './ranges/to-check';
import type { Bound, Check, Finding, Measure, Range } from './types';
import { ruleOfKind } from './value-kinds';

/** The members of a message's object and of those that hold its details, by their bare letters. */
export type Facts = ReadonlyMap<string, unknown>;

const HOLDERS = [
  'params',
  'ctx',
  'context',
  'meta',
  'properties',
  'parameters',
  'args',
  'formattedMessagePlaceholderValues',
];

// A limit is read only under a name that is listed here, so never from what the reader typed.
const LIMIT_NAMES = {
  lower: ['min', 'minimum', 'minlength', 'minitems', 'minvalue', 'ge', 'gte', 'from'],
  upper: ['max', 'maximum', 'maxlength', 'maxitems', 'maxvalue', 'le', 'lte', 'to'],
};
const STRICT_LIMIT_NAMES = {
  lower: ['gt', 'more', 'exclusivemin', 'exclusiveminimum'],
  upper: ['lt', 'less', 'exclusivemax', 'exclusivemaximum'],
};
/** Names that leave it to the code to say which end they are. */
const ANY_LIMIT_NAMES = ['limit', 'limitvalue', 'requirement', 'comparisonvalue', 'threshold'];
const EXACT_NAMES = ['equal', 'length', 'size', 'limit', 'requirement'];
const STEP_NAMES = ['multipleof', 'multiple', 'divisor', 'step', 'requirement'];
const OPTION_NAMES = ['options', 'values', 'allowedvalues', 'valids', 'choices', 'enumvalues'];
const TYPE_NAMES = ['types', 'extnames', 'extensions', 'mimetypes', 'requirement'];
const SENT_NAMES = ['input', 'value', 'rejectedvalue', 'attemptedvalue'];

/** Codes that leave it to another member to say what was expected. */
const OPEN_CODE = /^(invalid_(type|string|format|value)|type|format|typeError)$/;

const MEASURES = new Map<unknown, Measure>([
  ['string', 'length'],
  ['array', 'items'],
  ['set', 'items'],
  ['List', 'items'],
  ['number', 'value'],
  ['date', 'date'],
  ['file', 'bytes'],
]);

const toLetters = /* @__PURE__ */ remembering((key) => key.toLowerCase().replace(/[^a-z]/g, ''));

export function factsOf(source: UnknownRecord = {}): Facts {
  const facts = new Map<string, unknown>();
  for (const holder of [source, ...HOLDERS.map((name) => source[name])].filter(isRecord)) {
    for (const key of Object.keys(holder)) {
      facts.set(toLetters(key), holder[key]);
    }
  }
  return withArguments(facts);
}

/** Sequelize lists a check's arguments with no names: one limit, two, or the options. */
function withArguments(facts: Facts): Facts {
  const listed = facts.get('validatorargs');
  if (!isList(listed)) {
    return facts;
  }
  const [first, second] = listed;
  const named =
    second === undefined ? { limit: first, options: first } : { min: first, max: second };
  return new Map([...facts, ...Object.entries(named)]);
}

function pick<Value>(facts: Facts, names: string[], read: (value: unknown) => Value | undefined) {
  for (const name of names) {
    const value = facts.has(name) ? read(facts.get(name)) : undefined;
    if (value !== undefined) {
      return value;
    }
  }
  return undefined;
}

const toLimit = (value: unknown) => toNumber(value) ?? toDateLimit(value);
const toKind = (value: unknown) => (isString(value) ? ruleOfKind(value.slice(0, 50)) : undefined);

function toList(value: unknown): string[] | undefined {
  const isPlainList = isList(value) && value.every((item) => typeof item !== 'object');
  return isPlainList ? value.map(String) : undefined;
}

/** What a message's code and the members beside it say. */
export function readSource(code: string, facts: Facts): Finding | undefined {
  const finding = (OPEN_CODE.test(code) ? readExpected(facts) : undefined) ?? readCode(code);
  if (!finding) {
    return undefined;
  }
  return isCheck(finding) ? withParams(finding, facts) : withLimits(finding, facts);
}

function readExpected(facts: Facts): Check | undefined {
  if (facts.get('received') === 'undefined') {
    return { rule: 'required' };
  }
  if (pick(facts, OPTION_NAMES, toList)) {
    return { rule: 'choice' };
  }
  const rule = pick(facts, ['validation', 'expected', 'format', 'type'], toKind);
  // A missing value is "not a string" too, and only the stock sentence tells the two apart.
  return rule && { rule: rule === 'text' ? 'invalid' : rule };
}

function withParams({ rule }: Check, facts: Facts): Check {
  switch (rule) {
    case 'choice':
      return choiceOf(pick(facts, OPTION_NAMES, toList));
    case 'fileType':
      return { rule, params: { types: pick(facts, TYPE_NAMES, toList) } };
    case 'multipleOf':
      return { rule, params: { step: pick(facts, STEP_NAMES, toNumber) } };
    default:
      return { rule };
  }
}

function withLimits(range: Range, facts: Facts): Range {
  const measure =
    pick(facts, ['origin', 'type', 'fieldtype'], (name) => MEASURES.get(name)) ?? range.measure;
  const lower = range.lower && readBound(range, 'lower', facts);
  const upper = range.upper && readBound(range, 'upper', facts);
  if (facts.get('exact') === true) {
    return { measure, lower: lower ?? upper, upper: upper ?? lower, isExact: true };
  }
  if (!lower || !upper) {
    return { measure, lower, upper };
  }
  // A code such as `length` stands for whichever ends have a limit.
  if (lower.limit === undefined && upper.limit === undefined) {
    const bound = { limit: measure && pick(facts, EXACT_NAMES, toNumber) };
    return { ...range, measure, lower: bound, upper: bound };
  }
  const ifLimited = (bound: Bound) => (bound.limit === undefined ? undefined : bound);
  return { measure, lower: ifLimited(lower), upper: ifLimited(upper) };
}

function readBound(range: Range, end: 'lower' | 'upper', facts: Facts): Bound {
  const strictLimit = pick(facts, STRICT_LIMIT_NAMES[end], toLimit);
  if (strictLimit !== undefined) {
    return { limit: strictLimit, isExclusive: true };
  }
  const hasOneEnd = !range.lower || !range.upper;
  const names = hasOneEnd ? [...LIMIT_NAMES[end], ...ANY_LIMIT_NAMES] : LIMIT_NAMES[end];
  return {
    limit: range[end]?.limit ?? pick(facts, names, toLimit),
    isExclusive: facts.get('inclusive') === false || range[end]?.isExclusive,
  };
}

/** What the value that was sent has a size in. Digits may be a number from a form. */
export function measureOfSent(facts: Facts): Measure | undefined {
  return pick(facts, SENT_NAMES, (value): Measure | undefined => {
    if (isList(value)) {
      return 'items';
    }
    return isString(value) && toNumber(value) === undefined ? 'length' : undefined;
  });
}
