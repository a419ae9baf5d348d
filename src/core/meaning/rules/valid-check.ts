import { isList, isNumber, isRecord, isString } from '../../guards';
import { toDateLimit } from './limits';
import type { Check, FieldRule, RuleParams } from './types';

type ParamName = keyof RuleParams;

const RANGE: ParamName[] = ['min', 'max', 'exclusiveMin', 'exclusiveMax'];

/** Every rule, and the limits that it can have. */
export const RULE_PARAMS: Record<FieldRule, readonly ParamName[]> = {
  required: [],
  accepted: [],
  minLength: ['min'],
  maxLength: ['max'],
  exactLength: ['min', 'max'],
  lengthBetween: ['min', 'max'],
  min: ['min'],
  max: ['max'],
  greaterThan: ['min'],
  lessThan: ['max'],
  between: RANGE,
  multipleOf: ['step'],
  integer: [],
  number: [],
  text: [],
  boolean: [],
  email: [],
  url: [],
  phone: [],
  uuid: [],
  date: [],
  dateAfter: RANGE,
  dateBefore: RANGE,
  choice: ['options'],
  format: [],
  minItems: ['min', 'max'],
  maxItems: ['min', 'max'],
  taken: [],
  mismatch: [],
  fileSize: ['max'],
  fileType: ['types'],
  weakPassword: [],
  notAllowed: [],
  invalid: [],
};

/** A longer list helps no reader, and would be kept once for every row of a table. */
const MAX_LISTED = 50;

const isRule = (value: unknown): value is FieldRule =>
  isString(value) && Object.hasOwn(RULE_PARAMS, value);

/** A known rule with those of its limits that make sense. Either may come from damaged JSON. */
export function toValidCheck(rule: unknown, given: unknown): Check | undefined {
  if (!isRule(rule)) {
    return undefined;
  }
  if (!isRecord(given)) {
    return { rule };
  }
  const entries = RULE_PARAMS[rule]
    .map((name) => [name, toParam(rule, name, given)] as const)
    .filter(([, value]) => value !== undefined);
  return entries.length ? { rule, params: Object.fromEntries(entries) } : { rule };
}

function toParam(rule: FieldRule, name: ParamName, given: Partial<Record<ParamName, unknown>>) {
  const value = given[name];
  switch (name) {
    case 'options':
    case 'types':
      return isShortList(value) ? value.map(String) : undefined;
    case 'exclusiveMin':
      return value === true && given.min !== undefined ? true : undefined;
    case 'exclusiveMax':
      return value === true && given.max !== undefined ? true : undefined;
    default:
      if (rule === 'dateAfter' || rule === 'dateBefore') {
        return toDateLimit(value);
      }
      // JSON has no -0.
      return isNumber(value) ? value + 0 : undefined;
  }
}

function isShortList(value: unknown): value is unknown[] {
  if (!isList(value) || !value.length || value.length > MAX_LISTED) {
    return false;
  }
  return value.every((item) => isString(item) || isNumber(item));
}
