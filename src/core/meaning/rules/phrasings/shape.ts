import type { Phrasing } from './phrasing';

/** How people say what a value must look like. Limits are read by their words, in `../ranges`. */
export const SHAPE_PHRASINGS: readonly Phrasing[] = [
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
  // "must not be negative", "must be zero or positive"
  {
    rule: 'min',
    pattern:
      /^must (not be negative|be (an? |either )?(non-?negative|positive or zero|zero or positive)( number| integer)?)$/i,
    params: { min: 0 },
  },
  // "must not be positive", "must be zero or negative"
  {
    rule: 'max',
    pattern:
      /^must (not be positive|be (an? |either )?(non-?positive|negative or zero|zero or negative)( number| integer)?)$/i,
    params: { max: 0 },
  },
  // "is out of range"
  {
    rule: 'between',
    pattern: /^(is )?(out of|outside( of)?|not in)( the)?( allowed| valid)? range$/i,
  },
  // "must be a multiple of 5"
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
  // "has wrong format. Use one of these formats instead: YYYY-MM-DD"
  {
    rule: 'date',
    pattern:
      /^(has wrong format\. Use|must be a date of) one of these formats( instead)?: `?y\S*( \S*y\S*)*$/i,
  },
  // "does not match the format Y-m-d"
  {
    rule: 'date',
    pattern:
      /^(must (match|be( a( valid)? date)? in)|does not match)( the)?( date)?( format)? ["']?(%?[ymd]{1,4}[-/.]){2}%?[ymd]{1,4}([ T][%:hims]+)?["']?( format)?$/i,
  },

  // "must be one of the following values: a, b"
  {
    rule: 'choice',
    pattern:
      /^(must (be|match)|is not)( equal to| included in)? (one|any) of( the| these)?( following| allowed| available| valid| permitted| defined)?( enum)?( values| options| choices)?(?<options>[: ].+)?$/i,
  },
  // "is not included in the list", "must be in [a, b]"
  {
    rule: 'choice',
    pattern:
      /^(must be|is not) (included |contained )?in( the)?( allowed)?( list)?( of (allowed|valid) values)?(?<options>:? [[(].+)?$/i,
  },
  // "Allowed values: a, b"
  {
    rule: 'choice',
    pattern:
      /^(allowed|valid|permitted|possible) (values|options|choices)( is)?(?<options>[: ].+)$/i,
  },
  // "The selected role is invalid"
  {
    rule: 'choice',
    pattern: /^(the )?selected (choice|option|value|(?<name>.+)) is (invalid|not valid)$/i,
  },
  {
    rule: 'choice',
    pattern:
      /^(the value you selected is not a valid choice|one or more of the given values is invalid)$/i,
  },
  { rule: 'choice', pattern: /^select a valid choice\. .* is not one of the available choices$/i },
  { rule: 'choice', pattern: /^one or more of the choices you made was not in(?<options>:.+)$/i },

  // "must be a file of type: pdf, png"
  {
    rule: 'fileType',
    pattern:
      /^(must (be a file of type|have one of the following extensions)|does not have an approved extension|only accepts files with the following extensions|only files with these (extensions|mime types) is allowed)(?<types>:.+)$/i,
  },
  // "File extension exe is not allowed. Allowed extensions are: pdf"
  {
    rule: 'fileType',
    pattern:
      /^((the )?(mime type|extension) of the file is invalid \([^)]*\)|file extension \S+ is not allowed|invalid file (extension|type)( \S+)?)\. (allowed (mime types|extensions|types) is|only)(?<types>.+?)( is allowed)?$/i,
  },
  // "Unsupported file type"
  {
    rule: 'fileType',
    pattern:
      /^((has an? )?(unsupported|wrong) file (type|format)|(this |the )?(file |mime )(type|extension) (is )?(invalid|not (allowed|supported|accepted)))$/i,
  },
  {
    rule: 'fileType',
    pattern:
      /^upload a valid image\. The file you uploaded was either not an image or a corrupted image$/i,
  },
  { rule: 'fileSize', pattern: /^is too large of a file$/i },

  // "has an invalid format"
  {
    rule: 'format',
    pattern:
      /^(has|is|is not|must be|must have|does not (have|match)|must match)( in| of)?( an?| the)? (invalid|wrong|incorrect|valid|correct|right|expected|required) (format|pattern)$/i,
  },
  // "format is invalid", "is malformed"
  {
    rule: 'format',
    pattern:
      /^(format is (invalid|not valid|incorrect)|is (malformed|(badly|incorrectly) formatted)|(wrong|incorrect|bad) format)$/i,
  },
  {
    rule: 'email',
    pattern: /^is not a valid email address\. Use the basic format local-part@hostname$/i,
  },
  // Django's, which explain the format
  {
    rule: 'format',
    pattern:
      /^enter a valid "?slug"? consisting of (unicode )?letters, numbers, underscores,? or hyphens$/i,
  },
  {
    rule: 'phone',
    pattern:
      /^enter a valid phone number \(e\.g\. [^)]+\)( or a number with an international call prefix)?$/i,
  },
  { rule: 'number', pattern: /^must (contain only|only contain) numbers$/i },

  // The sort of value gives the rule: "must be an integer", "Enter a valid URL".
  {
    rule: 'invalid',
    pattern:
      /^(must be|(is )?not|does not (appear|seem) to be|enter|provide|select|choose|((is|has|contains) an? )?invalid) (?<kind>.+)$/i,
  },
  {
    rule: 'invalid',
    pattern: /^(must contain|does not have) (?<kind>an? (valid .+|integer|decimal number))$/i,
  },
  { rule: 'invalid', pattern: /^(?<kind>(an? )?valid .+?) (is )?required$/i },
  { rule: 'invalid', pattern: /^(?<kind>.+) is (invalid|not valid)$/i },
  { rule: 'invalid', pattern: /^((is )?(invalid|not valid)|must be valid)$/i },
];
