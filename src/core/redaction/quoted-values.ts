import { REDACTED } from './redact';
import { isSecretName } from './secret-names';

/** The ways to set a value off. The groups are what leads up to it, the value, and what ends it. */
const QUOTATIONS = [
  { name: 'backticks', pattern: /((?:^|\W)`)(.{1,200}?)(`)(?!\w)/g },
  { name: 'double quotes', pattern: /((?:^|\W)")(.{1,200}?)(")(?!\w)/g },
  { name: 'single quotes', pattern: /((?:^|[\s(=:[])')(.{1,200}?)('(?: tag)?)(?!\w)/g },
  { name: 'typographic quotes', pattern: /([“„‘‚«»「] ?)(.{1,200}?)( ?[”“’‘»«」])(?!\w)/g },
  { name: 'brackets', pattern: /((?:^|\s)[([<{])([^\s`"']{1,200})([)\]>}])(?!\w)/g },
  {
    name: 'after a word that announces it',
    pattern:
      /(\b(?:received|got|given|entered|was|value)(?::| ?=)? )([^\s`"'([<{]{1,200}?)([.,;]?(?: |$))/gi,
    isUnquoted: true,
  },
  {
    name: 'as the subject',
    pattern: /^((?:The )?(?:[Pp]assword )?)([^\s`"'([<{]{1,200})( is | has )/g,
    isUnquoted: true,
  },
];

/** What a validator quotes that nobody typed. */
const NOT_A_VALUE = [
  { name: 'limit', pattern: /^\d{1,3}$/ },
  { name: 'character or range of them', pattern: /^(?:.|(?:\w-\w)+)$/u },
  { name: 'list of signs', pattern: /^[^\p{L}\d]+$/u },
  { name: 'pattern', pattern: /^\/?\^|^\/.+\/[a-z]?$/ },
  {
    name: 'type',
    pattern: /^(?:string|number|null|undefined|required)$/i,
  },
  { name: 'what is gone already', pattern: /^\[?redacted\]?$/ },
];

/** Unquoted, a plain word is part of the sentence. */
const NO_PLAIN_WORD = /^(?=.{4})(?=.*[\d@#$%!*&])/;
/** What forms put around the name of a secret: `newPassword`, `password_confirmation`. */
const QUALIFIER = /^(?:new|old|current|confirm(?:ation)?|repeat|plain)$/i;
const NAME_BOUNDARY = /[_ ]|(?=[A-Z][a-z])/;

/** A field's name or a label: `password`, `Signup.Password`, "Forgot password". */
function isName(text: string, path: string): boolean {
  if (`.${path}`.endsWith(`.${text}`) || text.endsWith(`.${path}`)) {
    return true;
  }
  const words = text.split(NAME_BOUNDARY).filter((word) => !QUALIFIER.test(word));
  // "mypassword" only ends in such a word.
  const isSecretWord = (word: string) =>
    isSecretName(word) && !isSecretName(word.slice(1)) && !/\d/.test(word);
  return text.includes(' ')
    ? words.some(isSecretWord)
    : words.length > 0 && words.every(isSecretWord);
}

/** Removes whatever may be the value from the message of a secret field at `path`. */
export function hideQuotedValues(message: string, path: string): string {
  return QUOTATIONS.reduce(
    (text, { pattern, isUnquoted }) =>
      text.replace(pattern, (match, lead: string, value: string, end: string) => {
        const isGoTag = end.endsWith(' tag');
        if (isGoTag || (isUnquoted && !NO_PLAIN_WORD.test(value))) {
          return match;
        }
        const isKept =
          isName(value, path) || NOT_A_VALUE.some((entry) => entry.pattern.test(value));
        return isKept ? match : lead + REDACTED + end;
      }),
    message,
  );
}
