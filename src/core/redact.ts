import { isString } from './guards';

export const REDACTED = '[redacted]';

// Every pattern must take linear time: a repeat is bounded, or cannot run past the next place
// where its pattern could start. None looks behind, which Safari before 16.4 cannot parse.

/** Signs of a dump, which is removed from the line that holds the sign to the end of the text. */
const DUMPS = [
  // Stack frames
  /^[ \t]+at \S|\bat [\w$]+\.[\w$.<>]+\(|\.([cm]?[jt]sx?|py|r[bsu]|php|java|kt|go|cs|exs?)(:|\(|", line |:line )\d|\(node:|Traceback \(|goroutine \d/m,
  // SQL
  /\bSELECT [^]{1,200}\sFROM |\b(select (\*|["`])|select .{1,200} from \S+ where|(INSERT INTO|insert into) \S+ ?(\(|values|VALUES)|(UPDATE|update) \S+ (SET|set) \S+ ?=|DELETE FROM|delete from \S+ where)/,
  // Database errors
  /SQL(STATE|ITE_|Exception| syntax)|SqlException|ORA-\d{5}|E11000|PG::|psycopg|`prisma\.|violates [\w -]{1,20} constraint|[Cc]onstraint failed|no such (table|column):|(relation|column) "\S+ does not exist|Duplicate entry '|error at or near|Key \(.{1,99}\)=/,
  // Error pages and private keys
  /<!doctype|^<html|<\/(html|body|div|pre|p|h1)>|-----BEGIN/i,
];

/** Secrets within a sentence. The first group is what leads up to the secret, and stays. */
const SECRETS = [
  // After a scheme's name, anything but a plain word: "Send a Bearer token" is a sentence.
  /\b([Bb]earer |Basic (?=[\w+/]{12}))(?![A-Za-z][a-z]{0,14}(?![\w+/=~-]|\.\w))[\w+/=~-]+(\.[\w+/=~-]+)*/g,
  // A named secret. After a colon it is quoted or no plain word: "Token: expired" is a sentence.
  /((?:passw(?:or)?d|pwd|secret|token|(?:api|access|secret|private|account)[ _-]?key|authorization|cookie|signature|[?&](?:key|sig))(?:\\?["'])?(?: ?=>? ?|: ?(?=\\?["']|(?![a-z]{0,15}(?![\w@#$%*+/=-]|[.!]\w))\S{6})| (?=[\w-]{0,40}\d)(?=[\w-]{16})))(\\?"[^"]+"|'[^']+'|[^\s&;"']+)/gi,
  // The user and password of a URL
  /(:\/\/)[^\s/:]*:[^\s/]+(?=@)/g,
  // Keys with a well-known prefix, and JSON web tokens
  /()\b([sr]k[_-]|gh[a-z]_|github_pat_|glpat-|xox[a-z]-|whsec_|AKIA|AIza|eyJ)[\w-]{6,}(\.[\w-]+)*/g,
  // Server paths: under a system folder, or to a source or settings file. "/pricing/" is neither.
  /(^|[\s"'`(=:,[]|file:\/\/)(\/(home|Users|root|srv|var|usr|opt|etc|tmp|mnt)\/[^\s"'`),]+|\/(?!api|v\d)[\w-]+\/[\w./@-]*\.([cm]?[jt]s|py|rb|php|java|go|json|ya?ml|env|db|log|pem)\b|[A-Z]:\\[^\n"']+)/g,
];

function redactOnce(text: string): string {
  for (const sign of DUMPS) {
    const at = text.search(sign);
    if (at >= 0) text = text.slice(0, text.lastIndexOf('\n', at) + 1) + REDACTED;
  }
  for (const secret of SECRETS) text = text.replace(secret, `$1${REDACTED}`);
  return text;
}

/**
 * Replaces tokens, keys, passwords, stack frames, server paths and database errors in a text with
 * `[redacted]`. An ordinary sentence comes back exactly as it was.
 */
export function redact(text: string): string {
  if (!isString(text)) return '';
  const redacted = redactOnce(text);
  // Removing one secret can uncover another. Such a text is dropped whole, to stay linear.
  return redacted === text || redactOnce(redacted) === redacted ? redacted : REDACTED;
}

/** Whether something was removed from a text. */
export const wasRedacted = (text: string): boolean => text.includes(REDACTED);
