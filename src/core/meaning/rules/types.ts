/** Which check of a field failed, in the same words for every validator. */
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

/** The limits of the check that failed. */
export interface RuleParams {
  /** The lower limit of a value, a length or a count. */
  min?: number;
  /** The upper limit of a value, a length or a count. */
  max?: number;
}
