import type { FieldRule, RuleParams } from '../types';

/**
 * One way of saying that a check failed. The pattern covers the whole plain sentence, or all that
 * follows the field's name. These groups must hold what they promise, or it does not match:
 *
 * - `name`: the field's name; `twin`: that of the field that it repeats;
 * - `kind`: a sort of value, which gives the rule; `code`: the name of a check, which does too;
 * - `options` and `types`: a list; `step`: a number.
 */
export interface Phrasing {
  rule: FieldRule;
  pattern: RegExp;
  params?: RuleParams;
}
