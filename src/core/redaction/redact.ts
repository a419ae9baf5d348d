import { isString } from '../guards';

export const REDACTED = '[redacted]';

// Every pattern must take linear time: a repeat is bounded, or cannot run past the next place
// where its pattern could start. None looks behind, which Safari before 16.4 cannot parse.

/** Signs of a dump, which is removed from the line that holds the sign to the end of the text. */
const DUMPS = [
  // Stack frames
  /^[ \t]+at \S|\bat [\w$]+\.[\w$.<>]+\(|\.([cm]?[jt]sx?|py|r[bsu]|php|java|kt|go|cs|ex)(:|\(|", line |:line )\d|\(node:|goroutine \d|Traceback \(/m,
  // SQL. "Select a plan from the list" is a sentence.
  /SELECT [^]{1,200}\sFROM |DELETE FROM/,
  /select (\*|["`]\w+["`]\.)|(select .{1,200}|delete) from \S+ where \S+ ?[=<>]|insert into \S+ ?(\(|values)|update \S+ set \S+ ?=/i,
  // Database errors
  /sql(state|ite3?[_:.]|exception| syntax| \[)|\bora-\d|e11000|pg::|`prisma\.|violates .{1,20} constraint|constraint failed|failing row|no such (table|column):|(relation|column) "\S+ does not exist|(duplicate entry|unknown column|object name) '|(failed|denied) for user ["']|table '\S+ doesn't|error at or near|key \(.{1,99}\)=/i,
  // Error pages and private keys
  /<!doctype|<\/(html|body|div|pre|p|h1)>|-----begin/i,
];

/** Secrets within a sentence. The first group is what leads up to the secret, and stays. */
const SECRETS = [
  // After a scheme's name, anything but a plain word: "Send a Bearer token" is a sentence.
  /([Bb]earer |(?:Basic|[Tt]oken) '?(?=[^\W_]{12}))(?![A-Za-z][a-z]{0,14}(?![\w+/=-]|\.\w))[\w+/=-]+(\.[\w+/=-]+)*/g,
  // A named secret. After a colon it is quoted or no plain word: "Token: expired" is a sentence.
  /((?:password|pwd|secret|token|(?:api|access|secret|private).?key|authorization|cookie|signature|[?&](?:key|sig))\\?["']?(?: ?= ?|: ?(?=\\?["']|(?![a-z]{0,15}(?![\w@#$+/=-]|[.!]\w))\S{6})))(\\?"[^"]+"|'[^']+'|[^\s&;"']+)/gi,
  // The user and password of a URL
  /(:\/\/)[^\s/:]*:[^\s/]+(?=@)/g,
  // Keys with a well-known prefix, and JSON web tokens
  /()\b([sr]k[_-]|gh[a-z]_|github_pat_|glpat-|whsec_|xox[a-z]-|npm_(?=[^\W_]{12})|SG\.|AKIA|AIza|eyJ)[\w-]{6,}(\.[\w-]+)*/g,
  // Server paths: under a system folder, or to a source or settings file. "/pricing/" is neither.
  /()\B\/((home|Users|root|srv|var|usr|opt|etc|tmp|mnt)\/[^\s"'`),]+|(?!api|v\d)\w+\/[\w./-]{1,99}\.([cm]?[jt]sx?|py|r[bsu]|php|java|kt|go|cs|ex|json|ya?ml|env)\b)|(\b[A-Z]:[\\/]|\\\\\w+\\)[^\n"']+/g,
];

const redactOnce = (text: string): string => {
  // Most texts are plain words from the capital to the full stop. Only "bearer" makes one a secret.
  if (/^.[a-z ,]*.?$/.test(text) && !/earer/.test(text)) return text;
  for (const sign of DUMPS) {
    if (sign.test(text))
      text = text.slice(0, text.lastIndexOf('\n', text.search(sign)) + 1) + REDACTED;
  }
  for (const secret of SECRETS) if (secret.test(text)) text = text.replace(secret, `$1${REDACTED}`);
  return text;
};

/**
 * Replaces tokens, keys, passwords, stack frames, server paths and database errors in a text with
 * `[redacted]`. An ordinary sentence comes back exactly as it was.
 */
export const redact = (text: string): string => {
  if (!isString(text)) return '';
  const redacted = redactOnce(text);
  // Removing one secret can uncover another. Such a text is dropped whole, to stay linear.
  return redacted === text || redactOnce(redacted) === redacted ? redacted : REDACTED;
};

/** Whether something was removed from a text. */
export const wasRedacted = (text: string): boolean => text.includes(REDACTED);
