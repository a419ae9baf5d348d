import { isNumber, isString } from '../../../guards';
import { isSentinel, toDateLimit } from '../limits';
import type { Bound, Check, Finding, Range, RuleParams } from '../types';

export const isCheck = (finding: Finding): finding is Check => 'rule' in finding;

/** The rule that a range comes to. A file that is too small has none. */
export function rangeToCheck(range: Range): Check | undefined {
  const { measure, lower, upper } = withoutSentinels(range);
  if (measure === 'date' || isString(lower?.limit) || isString(upper?.limit)) {
    return dateCheck(lower, upper);
  }
  if (measure === 'bytes') {
    return lower ? undefined : { rule: 'fileSize', params: { max: upper?.limit } };
  }
  if (measure === undefined || measure === 'value') {
    return valueCheck(lower, upper);
  }
  return countCheck({ ...range, lower, upper });
}

function withoutSentinels({ measure, lower, upper }: Range): Range {
  const isOpenBelow = isSentinel(lower?.limit);
  const isOpenAbove = isSentinel(upper?.limit);
  if (lower && upper && isOpenBelow !== isOpenAbove) {
    return isOpenBelow ? { measure, upper } : { measure, lower };
  }
  return { measure, lower: isOpenBelow ? {} : lower, upper: isOpenAbove ? {} : upper };
}

function paramsOf(lower: Bound | undefined, upper: Bound | undefined): RuleParams {
  return {
    min: lower?.limit,
    max: upper?.limit,
    exclusiveMin: lower?.isExclusive,
    exclusiveMax: upper?.isExclusive,
  };
}

function dateCheck(lower: Bound | undefined, upper: Bound | undefined): Check {
  const params = paramsOf(lower, upper);
  return {
    rule: lower ? 'dateAfter' : 'dateBefore',
    params: { ...params, min: toDateLimit(params.min), max: toDateLimit(params.max) },
  };
}

function valueCheck(lower: Bound | undefined, upper: Bound | undefined): Check {
  if (lower && upper) {
    return { rule: 'between', params: paramsOf(lower, upper) };
  }
  if (lower) {
    return { rule: lower.isExclusive ? 'greaterThan' : 'min', params: { min: lower.limit } };
  }
  return { rule: upper?.isExclusive ? 'lessThan' : 'max', params: { max: upper?.limit } };
}

/** Counts are whole, so "more than 7" is "at least 8". */
function toCount(bound: Bound | undefined, inward: 1 | -1): number | undefined {
  if (!isNumber(bound?.limit)) {
    return undefined;
  }
  return bound.isExclusive ? bound.limit + inward : bound.limit;
}

function countCheck({ measure, lower, upper, isExact }: Range): Check {
  const max = toCount(upper, -1);
  const min = toCount(lower, 1);
  // Nothing is shorter than 0.
  if (!lower || (min === 0 && upper)) {
    return { rule: measure === 'items' ? 'maxItems' : 'maxLength', params: { max } };
  }
  const params = { min, max };
  if (measure === 'items') {
    return { rule: 'minItems', params };
  }
  if (!upper) {
    return { rule: 'minLength', params };
  }
  const isOneLength = min === undefined ? isExact : min === max;
  return { rule: isOneLength ? 'exactLength' : 'lengthBetween', params };
}
