import { isString } from '../guards';
import { DUMP_SIGNS } from './dumps';
import { SECRET_PATTERNS, type SecretPattern } from './secrets';

export const REDACTED = '[redacted]';

/** Most texts are one word or number, or plain words from the capital to the full stop. */
const PLAIN_TEXT = /^(?:.[a-z ,]*.?|[a-z\d]*|[\d\s.,:TZ+-]*)$/;
/** The few things to remove that need no digit or sign. */
const PLAIN_SIGN = /earer|oken |asic |sql|constraint|failing row|at or near|e11000|^\s/i;
const ALREADY_REDACTED = /^\W?\[redacted\]\W{0,3}$/;

function removeDump(text: string): string {
  const starts = DUMP_SIGNS.filter(({ pattern }) => pattern.test(text)).map(({ pattern }) =>
    text.search(pattern),
  );
  if (starts.length === 0) {
    return text;
  }
  const lineStart = text.lastIndexOf('\n', Math.min(...starts)) + 1;
  return text.slice(0, lineStart) + REDACTED;
}

function removeSecret(text: string, { pattern, isHarmless }: SecretPattern): string {
  // Looking is far cheaper than replacing nothing.
  if (text.search(pattern) < 0) {
    return text;
  }
  return text.replace(pattern, (match, lead: string) => {
    const secret = match.slice(lead.length);
    const isKept = ALREADY_REDACTED.test(secret) || isHarmless?.({ lead, secret });
    return isKept ? match : lead + REDACTED;
  });
}

function redactOnce(text: string): string {
  if (PLAIN_TEXT.test(text) && !PLAIN_SIGN.test(text)) {
    return text;
  }
  return SECRET_PATTERNS.reduce(removeSecret, removeDump(text));
}

/**
 * Replaces tokens, keys, passwords, stack frames, server paths and database errors in a text with
 * `[redacted]`. An ordinary sentence comes back exactly as it was.
 *
 * @example
 * ```ts
 * redact('GET /send?api_key=abc&page=2'); // 'GET /send?api_key=[redacted]&page=2'
 * ```
 */
export function redact(text: string): string {
  if (!isString(text)) {
    return '';
  }
  const redacted = redactOnce(text);
  if (redacted === text) {
    return text;
  }
  // Removing one secret can uncover another. Such a text is dropped whole, to stay linear.
  return redactOnce(redacted) === redacted ? redacted : REDACTED;
}

/** Whether something was removed from a text. */
export function wasRedacted(text: string): boolean {
  return text.includes(REDACTED);
}
