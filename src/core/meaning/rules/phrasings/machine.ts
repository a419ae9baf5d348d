import type { Phrasing } from './phrasing';

/** What only a validator writes. No reader sees any of these. */
export const MACHINE_PHRASINGS: readonly Phrasing[] = [
  { rule: 'required', pattern: /^(must (have|be) required property|is a required property)$/i },
  {
    rule: 'required',
    pattern: /^(must have required|missing|requires) propert(y|ies):? (?<name>\S+)$/i,
  },
  // "none is not an allowed value", "non zero value required"
  {
    rule: 'required',
    pattern:
      /^((null|none|empty) (values? )?(is )?not (an )?allowed( value)?|non zero value required|None is not of type '\w+'|must be a non[- ]?empty \w+|invalid length: must be !0)$/i,
  },
  { rule: 'required', pattern: /^is empty, which is not a valid [\w ]{3,20}$/i },

  // "Unrecognized key(s) in object: 'x'"
  {
    rule: 'notAllowed',
    pattern:
      /^(unknown|unrecognized|unexpected|extra|additional) (field|key|propert(y|ies)|input|parameter)(s|\(s\))?( in object)?(:? ["'`].*|: \S+)?$/i,
  },
  // "Extra inputs are not permitted"
  {
    rule: 'notAllowed',
    pattern:
      /^(extra|additional|unevaluated) (fields|keys|inputs|propert(y|ies))( \S+)? (is )?not (allowed|permitted)( \(.* unexpected\))?$/i,
  },
  // "must NOT have additional properties"
  {
    rule: 'notAllowed',
    pattern:
      /^((this form )?must not (have|contain) (additional|unevaluated|extra) (properties|fields)|must be (a value of type )?`?never`?|(field )?has unspecified keys: .*|is unexpected, expected: ".*")$/i,
  },

  // "is not a valid enumeration member; permitted: a, b"
  {
    rule: 'choice',
    pattern: /^(is not a valid enum(eration member)?|unexpected value); permitted(?<options>:.+)$/i,
  },
  // A refused choice, with no list of options
  {
    rule: 'choice',
    pattern:
      /^(is not a valid enum value for path \S+|has a range of values which does not include '.*'|was not found in the haystack|unallowed values? (\S+|[[(].*[\])]))$/i,
  },
  // A reference or a constant that is wrong
  {
    rule: 'choice',
    pattern:
      /^(invalid pk ".*" - object does not exist|does not match any of the allowed values|must be equal to constant)$/i,
  },
  // "must be 'a' or 'b'"
  {
    rule: 'choice',
    pattern: /^(invalid mime type: )?must be (either )?(?<options>\(?["'].*["']\)?)$/i,
  },
  // "unknown variant `c`, expected `a` or `b`"
  { rule: 'choice', pattern: /^unknown variant `.*`, expected( one of)?(?<options> .+)$/i },

  // "must be [ref:password]"
  { rule: 'mismatch', pattern: /^must be (equal to ["'].*["']|\[ref:\S+\])$/i },
  {
    rule: 'taken',
    pattern: /^(E11000 )?duplicate key (value violates|error)\b.*|^unique constraint failed\b.*/i,
  },
  { rule: 'accepted', pattern: /^(must equal true|true was expected)$/i },
  // Valibot's "Expected %5"
  { rule: 'multipleOf', pattern: /^must be %(?<step>\S+)$/i },
  // What a URL parser found
  {
    rule: 'url',
    pattern:
      /^(invalid or missing URL scheme|URL (scheme not permitted|host invalid(, top level domain required)?)|must be a valid uri with a scheme matching the \S+ pattern)$/i,
  },

  // The sort of value gives the rule.
  {
    rule: 'format',
    pattern:
      /^(must|does not) (match|conform to)( the)?( format)? (?<kind>["'][\w-]+["'])( format)?$/i,
  },
  { rule: 'invalid', pattern: /^(?<kind>\w+)( type| value)? expected$/i },
  // "could not be converted to int"
  {
    rule: 'invalid',
    pattern: /^(must not|could not) be (parsed|converted|formatted|coerced) (to|as) (?<kind>.+)$/i,
  },
  { rule: 'invalid', pattern: /^cast to (?<kind>\w+) failed for value .*/i },
  // The type that a deserializer wanted: .NET, Spring, Jackson and Go
  {
    rule: 'invalid',
    pattern:
      /^the JSON value could not be converted to (System\.Nullable`1\[)?(?<kind>[\w.]*\w).*/i,
  },
  {
    rule: 'invalid',
    pattern:
      /^failed to convert (property )?value of type \S+ to required type (?<kind>'[^']+').*/i,
  },
  {
    rule: 'invalid',
    pattern: /^(JSON parse error: )?must not deserialize value of type (?<kind>`[^`]+`).*/i,
  },
  { rule: 'invalid', pattern: /^json: must not unmarshal .* of type (?<kind>\S+)$/i },

  // "must match the pattern /^a/"
  {
    rule: 'format',
    pattern:
      /^(must|does not|fails to) (match|be matched by|be a string matching)( the)?( required| expected| following)?( (regex|regexp|regular expression))?( pattern)?(:? (["'`/^].*["'`/$]\w?|[\^[]\S+))?( regular expression| pattern)?$/i,
  },

  { rule: 'invalid', pattern: /^(\S+ )?does not validate as (?<kind>\w+)$/i },
  { rule: 'format', pattern: /^must be \/.*\/[a-z]*$/ },

  // The name of the check gives the rule.
  {
    rule: 'invalid',
    pattern: /^(key: \S+ error: ?)?field validation for \S+ failed on the '(?<code>[^']+)' tag$/i,
  },
  {
    rule: 'invalid',
    pattern: /^(validation )?failed on( the)? '(?<code>[^']+)'( tag| rule| validation)?$/i,
  },
  { rule: 'invalid', pattern: /^validation (?<code>\w+) on \S+ failed$/i },
  { rule: 'invalid', pattern: /^(?<code>\w+) validation failed( on \S+)?$/i },

  // A check of the app's that has no message
  {
    rule: 'invalid',
    pattern:
      /^(validator failed for path .*|the specified condition was not met for '.*'|invalid value provided for \S+ field|the value '.*' is (not valid( for [\w ]+)?|invalid))$/i,
  },
  // A union of which no member fits
  {
    rule: 'invalid',
    pattern:
      /^(must match (a|exactly one) schema in \w+|must match "\w+" schema|is not valid under any of the given schemas|does not match any of the allowed types)$/i,
  },
  // A deserializer that wanted a type of the app's own
  {
    rule: 'invalid',
    pattern:
      /^(cast to \S+ failed for value|the JSON value could not be converted|failed to convert (property )?value of type|json: must not unmarshal) .*/i,
  },
];

/** Signs that a stock sentence was written for a programmer. */
export const MACHINE_SIGNS: readonly { name: string; pattern: RegExp }[] = [
  { name: 'an open plural', pattern: /\(s\)/ },
  { name: 'symbols', pattern: /[<>`^|[\]{}\\]/ },
  { name: 'an identifier', pattern: /\w_\w|[a-z]{2}[A-Z]|[a-z]{2}[./][a-z\d]/ },
  { name: 'a quoted identifier', pattern: /^(The )?["'][a-z]/ },
  { name: 'a shout', pattern: /\bNOT\b/ },
  {
    name: 'the name of a type',
    pattern:
      /\b(str|string|array|bool|boolean|null|nil|undefined|int|float|dict|dictionary|tuple|enum|object|datetime|uuid\d|uri|iso|regex|pattern|mime|property|element)s?\b/i,
  },
  {
    name: 'a comparison of types',
    pattern: /\b(expected \w+( to|$)|^expected|received|actual)\b|: expected/i,
  },
  { name: 'a parser’s reason', pattern: /valid \w+( \w+){0,2}, [a-z]|^input should/i },
  { name: 'a size that is a length', pattern: /^size (must|cannot)/ },
  { name: 'a timestamp, or the end of a type', pattern: /\d{10}|\d:\d\d:\d|\de[+-]?\d/i },
];
