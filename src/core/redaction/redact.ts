import { isString } from '../guards';
import { DUMP_SIGNS } from './dumps';
import { SECRET_PATTERNS, type SecretPattern } from './secrets';

export const REDACTED = '[redacted]';

const ALREADY_REDACTED = /^\W?\[redacted\]\W{0,3}$/;

/** Joins patterns into as few as their flags allow. */
function unite(patterns: readonly RegExp[]): RegExp[] {
  const flagsOf = ({ flags }: RegExp) => flags.replace('g', '');
  return [...new Set(patterns.map(flagsOf))].map((flags) => {
    const alike = patterns.filter((pattern) => flagsOf(pattern) === flags);
    return new RegExp(alike.map(({ source }) => source).join('|'), flags);
  });
}

let unitedPatterns: RegExp[] | undefined;

/** Most texts have nothing to remove, which a few searches show far sooner than one for each entry. */
function matchesAnyPattern(text: string): boolean {
  unitedPatterns ??= unite([...DUMP_SIGNS, ...SECRET_PATTERNS].map(({ pattern }) => pattern));
  return unitedPatterns.some((pattern) => pattern.test(text));
}

function removeDump(text: string): string {
  const starts = DUMP_SIGNS.map(({ pattern }) => text.search(pattern)).filter((at) => at >= 0);
  if (starts.length === 0) {
    return text;
  }
  const lineStart = text.lastIndexOf('\n', Math.min(...starts)) + 1;
  return text.slice(0, lineStart) + REDACTED;
}

function removeSecret(text: string, { pattern, isHarmless }: SecretPattern): string {
  return text.replace(pattern, (match, lead: string) => {
    const secret = match.slice(lead.length);
    const isKept = ALREADY_REDACTED.test(secret) || isHarmless?.({ lead, secret });
    return isKept ? match : lead + REDACTED;
  });
}

function redactOnce(text: string): string {
  if (!matchesAnyPattern(text)) {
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
