/**
 * Which check of a field failed, in the same words for every validator.
 *
 * @example
 * const missing = error.fields.filter(({ rule }) => rule === 'required');
 */
export type FieldRule =
  | 'required'
  | 'accepted'
  | 'minLength'
  | 'maxLength'
  | 'exactLength'
  | 'lengthBetween'
  | 'min'
  | 'max'
  | 'greaterThan'
  | 'lessThan'
  | 'between'
  | 'multipleOf'
  | 'integer'
  | 'number'
  | 'text'
  | 'boolean'
  | 'email'
  | 'url'
  | 'phone'
  | 'uuid'
  | 'date'
  | 'dateAfter'
  | 'dateBefore'
  | 'choice'
  | 'format'
  | 'minItems'
  | 'maxItems'
  | 'taken'
  | 'mismatch'
  | 'fileSize'
  | 'fileType'
  | 'weakPassword'
  | 'notAllowed'
  | 'invalid';

/**
 * The limits of the check that failed.
 *
 * @example
 * error.fields[0]?.params; // { min: 8 } for "must be at least 8 characters"
 */
export interface RuleParams {
  /** The lower limit of a value, a length or a count. That of a date is ISO 8601, or `now`. */
  min?: number | string;
  /** The upper limit, in the same way. That of a file is in bytes. */
  max?: number | string;
  /** Whether a date, or a number in a range, may not be `min` itself. */
  exclusiveMin?: boolean;
  /** Whether a date, or a number in a range, may not be `max` itself. */
  exclusiveMax?: boolean;
  /** What the value must be a multiple of. */
  step?: number;
  /** The values to choose from. */
  options?: readonly string[];
  /** The accepted types of file, as extensions or media types. */
  types?: readonly string[];
}

/** A check that failed, with whatever is known of its limits. */
export interface Check {
  rule: FieldRule;
  params?: RuleParams;
}

/** What a bound limits. `size` is a length or a count of items, where it is not told which. */
export type Measure = 'value' | 'length' | 'items' | 'size' | 'date' | 'bytes';

/** One end of a range. A message may tell that there is one, and not where. */
export interface Bound {
  limit?: number | string;
  isExclusive?: boolean;
}

/** A range that the value missed. Its rule depends on what is measured. */
export interface Range {
  measure?: Measure;
  lower?: Bound;
  upper?: Bound;
  isExact?: boolean;
}

/** What one piece of evidence says. */
export type Finding = Check | Range;
