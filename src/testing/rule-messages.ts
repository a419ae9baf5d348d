import type { FieldIssue } from '../core/error/types';
import type { FieldRule, RuleParams } from '../core/meaning/rules/types';

/** A check that a field failed. */
export interface BrokenRule {
  /** The field, dotted: `items.0.qty`. */
  path: string;
  rule: FieldRule;
  /** The limits of the check. One that the rule needs has a default. */
  params?: RuleParams;
}

/** For each rule, a sentence such as a validator sends. Every envelope can carry a sentence. */
const MESSAGES: Record<FieldRule, (params: RuleParams) => string> = {
  required: () => 'This field is required.',
  accepted: () => 'This must be accepted.',
  minLength: ({ min = 8 }) => `This must be at least ${min} characters.`,
  maxLength: ({ max = 80 }) => `This must be at most ${max} characters.`,
  exactLength: ({ min, max }) => `This must be exactly ${min ?? max ?? 6} characters.`,
  lengthBetween: ({ min = 8, max = 80 }) => `This must be between ${min} and ${max} characters.`,
  min: ({ min = 1 }) => `This must be greater than or equal to ${min}.`,
  max: ({ max = 100 }) => `This must be less than or equal to ${max}.`,
  greaterThan: ({ min = 0 }) => `This must be greater than ${min}.`,
  lessThan: ({ max = 100 }) => `This must be less than ${max}.`,
  between: ({ min = 1, max = 100 }) => `This must be between ${min} and ${max}.`,
  multipleOf: ({ step = 5 }) => `This must be a multiple of ${step}.`,
  integer: () => 'This must be an integer.',
  number: () => 'This must be a number.',
  text: () => 'This must be a string.',
  boolean: () => 'This must be true or false.',
  email: () => 'This must be a valid email address.',
  url: () => 'This must be a valid URL.',
  phone: () => 'This must be a valid phone number.',
  uuid: () => 'This must be a valid UUID.',
  date: () => 'This must be a valid date.',
  dateAfter: ({ min = '2030-01-01' }) => `This must be a date after ${min}.`,
  dateBefore: ({ max = '2030-01-01' }) => `This must be a date before ${max}.`,
  choice: ({ options }) =>
    options ? `This must be one of: ${options.join(', ')}.` : 'This is not a valid choice.',
  format: () => 'This has an invalid format.',
  minItems: ({ min = 1 }) => `This must have at least ${min} items.`,
  maxItems: ({ max = 10 }) => `This must have at most ${max} items.`,
  taken: () => 'This has already been taken.',
  mismatch: () => 'This does not match.',
  fileSize: ({ max = 5_000_000 }) => `The file must not be larger than ${max} bytes.`,
  fileType: ({ types }) =>
    types ? `This must be a file of type: ${types.join(', ')}.` : 'Invalid file type.',
  weakPassword: () => 'This password is too weak.',
  notAllowed: () => 'This field is not allowed.',
  invalid: () => 'This is invalid.',
};

/** A field error from which the kit reads the given rule and limits. */
export function toRuleIssue({ path, rule, params = {} }: BrokenRule): FieldIssue {
  if (!Object.hasOwn(MESSAGES, rule)) {
    const known = Object.keys(MESSAGES).join(', ');
    throw new TypeError(`There is no rule "${rule}". Use one of: ${known}.`);
  }
  return { path, message: MESSAGES[rule](params) };
}
