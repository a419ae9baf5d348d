import type { FieldRule, RuleParams } from './types';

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

/** What people write. Ranges are not here: `range-words.ts` has their words. The first match wins. */
export const PHRASINGS: readonly Phrasing[] = [
  { rule: 'required', pattern: /^(is )?(an? )?(required|mandatory|missing)( field| value)?$/i },
  {
    rule: 'required',
    pattern:
      /^(is required and )?must not be (left )?(blank|empty|null|nil|undefined)( or (blank|empty|null))?$/i,
  },
  {
    rule: 'required',
    pattern: /^(is (blank|empty|null)|(is|was) not (provided|given|set|present))$/i,
  },
  {
    rule: 'required',
    pattern:
      /^must (exist|have a value|be (present|provided|specified|supplied|given|set|defined|selected|filled( in| out)?|non-?empty))$/i,
  },
  {
    rule: 'required',
    pattern:
      /^(missing( data for)?( required)?|required)( (field|value|key|property|parameter))?( not provided| (is )?missing)?(:? (?<name>.+))?$/i,
  },
  {
    rule: 'required',
    pattern:
      /^(you must )?(enter|provide|select|choose|specify|fill (in|out)) (a value|this field|(?<name>.+))$/i,
  },
  {
    rule: 'required',
    pattern:
      /^no (file|value|(?<name>.+?)) (was )?(submitted|uploaded|provided|given|selected)(\. Check the encoding type on the form)?$/i,
  },

  {
    rule: 'accepted',
    pattern:
      /^must be (accepted|checked|agreed to|(equal to |the literal )?["'`[]?true["'`\]]?|(equal to )?"1")$/i,
  },
  {
    rule: 'accepted',
    pattern:
      /^(you must )?(accept|agree to) (the terms( and conditions| of (service|use))?|(?<name>.+))$/i,
  },

  { rule: 'taken', pattern: /^(has|have|is) (already )?(been )?(taken|in use)$/i },
  {
    rule: 'taken',
    pattern:
      /^((has|is) )?(already (been )?(taken|used|in use|registered|exists?)|taken|not unique)$/i,
  },
  { rule: 'taken', pattern: /^must (be unique|contain a unique value)$/i },
  {
    rule: 'taken',
    pattern: /^(an? )?\w+( \w+)? with (this|that|the same) (?<name>.+) already exists$/i,
  },

  {
    rule: 'mismatch',
    pattern:
      /^((the )?(two )?(passwords?|password fields|emails|values) |confirmation )?(does not match|must (match|be (equal|the same|identical)))$/i,
  },
  {
    rule: 'mismatch',
    pattern:
      /^(does not match|must (match|equal|be (equal to|identical to|the same as))) (?<twin>.+)$/i,
  },
  {
    rule: 'mismatch',
    pattern:
      /^(?<name>.+?) and (?<twin>.+?) (does not match|must (match|be (equal|the same|identical)))$/i,
  },

  {
    rule: 'weakPassword',
    pattern:
      /^((the |this )?password )?(is )?(too (weak|common|simple|easy to guess)|not strong enough|entirely numeric)$/i,
  },
  {
    rule: 'weakPassword',
    pattern:
      /^(weak password|(the )?password strength is too low(\. Please use a stronger password)?)$/i,
  },

  {
    rule: 'greaterThan',
    pattern: /^must be (an? )?positive( number| integer| value)?$/i,
    params: { min: 0 },
  },
  {
    rule: 'lessThan',
    pattern: /^must be (an? )?negative( number| integer| value)?$/i,
    params: { max: 0 },
  },
  {
    rule: 'min',
    pattern:
      /^must (not be negative|be (an? |either )?(non-?negative|positive or zero|zero or positive)( number| integer)?)$/i,
    params: { min: 0 },
  },
  {
    rule: 'max',
    pattern:
      /^must (not be positive|be (an? |either )?(non-?positive|negative or zero|zero or negative)( number| integer)?)$/i,
    params: { max: 0 },
  },
  {
    rule: 'between',
    pattern: /^(is )?(out of|outside( of)?|not in)( the)?( allowed| valid)? range$/i,
  },
  {
    rule: 'multipleOf',
    pattern:
      /^(must be|is not) (an? (number )?)?(multiple of( step size)?|divisible by) (?<step>\S+)$/i,
  },
  { rule: 'multipleOf', pattern: /^must be (an )?even( number)?$/i, params: { step: 2 } },
  { rule: 'exactLength', pattern: /^((is|has) (the |an? )?)?(wrong|invalid|incorrect) length$/i },

  {
    rule: 'dateAfter',
    pattern: /^(must be|is not) (a date )?(in the future|a future date)$/i,
    params: { min: 'now', exclusiveMin: true },
  },
  {
    rule: 'dateBefore',
    pattern: /^(must be|is not) (a date )?(in the past|a past date)$/i,
    params: { max: 'now', exclusiveMax: true },
  },
  {
    rule: 'dateAfter',
    pattern: /^must (not be in the past|be (a date )?in the present or (in the )?future)$/i,
    params: { min: 'now' },
  },
  {
    rule: 'dateBefore',
    pattern: /^must (not be in the future|be (a date )?in the past or (in the )?present)$/i,
    params: { max: 'now' },
  },
  {
    rule: 'date',
    pattern: /^has wrong format\. Use one of these formats instead: YYYY\S*( \S*YY\S*)*$/i,
  },
  {
    rule: 'date',
    pattern:
      /^(must (match|be( a( valid)? date)? in)|does not match)( the)?( date)?( format)? ["']?(%?[ymd]{1,4}[-/.]){2}%?[ymd]{1,4}([ T][%:hims]+)?["']?( format)?$/i,
  },

  {
    rule: 'choice',
    pattern:
      /^(must (be|match)|is not)( equal to| included in)? (one|any) of( (the|these)( following| allowed| available| valid| permitted)?( (values|options|choices))?)?(?<options>[: ].+)?$/i,
  },
  {
    rule: 'choice',
    pattern:
      /^(must be|is not) (included |contained )?in( the)?( allowed)?( list)?( of (allowed|valid) values)?(?<options>:? [[(].+)?$/i,
  },
  {
    rule: 'choice',
    pattern:
      /^(allowed|valid|permitted|possible) (values|options|choices)( is)?(?<options>[: ].+)$/i,
  },
  { rule: 'choice', pattern: /^(the )?selected (?<name>.+) is (invalid|not valid)$/i },
  {
    rule: 'choice',
    pattern:
      /^(the value you selected is not a valid choice|one or more of the given values is invalid)$/i,
  },
  { rule: 'choice', pattern: /^select a valid choice\. .* is not one of the available choices$/i },
  { rule: 'choice', pattern: /^one or more of the choices you made was not in(?<options>:.+)$/i },

  {
    rule: 'fileType',
    pattern:
      /^(must (be a file of type|have one of the following extensions)|only accepts files with the following extensions|only files with these (extensions|mime types) is allowed)(?<types>:.+)$/i,
  },
  {
    rule: 'fileType',
    pattern:
      /^((the )?(mime type|extension) of the file is invalid \([^)]*\)|file extension \S+ is not allowed|invalid file (extension|type)( \S+)?)\. (allowed (mime types|extensions|types) is|only)(?<types>.+?)( is allowed)?$/i,
  },
  {
    rule: 'fileType',
    pattern:
      /^((has an? )?(unsupported|wrong) file (type|format)|(file |mime )(type|extension) (is )?(invalid|not (allowed|supported|accepted)))$/i,
  },
  {
    rule: 'fileType',
    pattern:
      /^upload a valid image\. The file you uploaded was either not an image or a corrupted image$/i,
  },
  { rule: 'fileSize', pattern: /^is too large of a file$/i },

  {
    rule: 'notAllowed',
    pattern:
      /^((is|was) )?(not (allowed|permitted|expected)|unexpected|forbidden|prohibited|reserved|read-?only)$/i,
  },
  {
    rule: 'notAllowed',
    pattern:
      /^must (not (exist|be (present|provided|set|defined))|be (removed|absent|blank|empty|null))$/i,
  },

  {
    rule: 'format',
    pattern:
      /^(has|is|is not|must be|must have|does not (have|match)|must match)( in| of)?( an?| the)? (invalid|wrong|incorrect|valid|correct|right|expected|required) (format|pattern)$/i,
  },
  {
    rule: 'format',
    pattern:
      /^(format is (invalid|not valid|incorrect)|is (malformed|(badly|incorrectly) formatted)|(wrong|incorrect|bad) format)$/i,
  },
  { rule: 'number', pattern: /^must (contain only|only contain) numbers$/i },

  // The sort of value gives the rule.
  {
    rule: 'invalid',
    pattern:
      /^(must be|(is )?not|does not (appear|seem) to be|enter|provide|select|choose|(is an? |has an? )?invalid) (?<kind>.+)$/i,
  },
  {
    rule: 'invalid',
    pattern: /^(must contain|does not have) (?<kind>an? (valid .+|integer|decimal number))$/i,
  },
  { rule: 'invalid', pattern: /^(?<kind>(an? )?valid .+?) (is )?required$/i },
  { rule: 'invalid', pattern: /^(?<kind>.+) is (invalid|not valid)$/i },
  { rule: 'invalid', pattern: /^((is )?(invalid|not valid)|must be valid)$/i },
];
