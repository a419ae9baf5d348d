import { withoutExpiry } from '../token-identity';
import { digestText } from './digest';

/**
 * Who sends a write, and to which workspace: for each header, the digests of the values that stand
 * for that sender. A header has several once a token has been renewed.
 */
export type Sender = ReadonlyMap<string, readonly string[]>;

/** Headers that can differ between two attempts at one write. Any other tells two writes apart. */
const PER_ATTEMPT_HEADERS = [
  { name: 'tracing', pattern: /trace|span-?id|baggage|(^|-)b3(-|$)|datadog|newrelic/ },
  { name: 'request id', pattern: /(req|request|invocation|transaction)-?(uu|gu)?id|correlation/ },
  { name: 'retry count', pattern: /retry|retries|attempt/ },
  { name: 'clock', pattern: /timestamp|(^|-)(date|time|ts|timeout|deadline|start|at)$/ },
  { name: 'forgery token', pattern: /csrf|xsrf|verification-?token/ },
  { name: 'one-time proof', pattern: /nonce|signature|dpop|captcha|turnstile|appcheck/ },
  { name: 'form of the answer', pattern: /^accept(-(language|encoding|charset))?$/ },
  { name: 'form of the payload', pattern: /^content-(type|length|encoding|digest|md5)$/ },
  { name: 'caching', pattern: /^(if-|cache-control$|pragma$|priority$)/ },
  { name: 'the key itself', pattern: /^idempotency-key$/ },
];

const ABSENT = '';
const MAX_VALUES_PER_HEADER = 50;

export function senderOf(headers: Headers): Sender {
  const lasting = [...headers].filter(([name]) => !isPerAttempt(name));
  return new Map(lasting.map(([name, value]) => [name, [digestText(withoutExpiry(value))]]));
}

export function isSameSender(known: Sender, other: Sender): boolean {
  return namesIn(known, other).every((name) => sharesValue(known, other, name));
}

/** `known`, with each header of `before` that it shares also going by its value in `after`. */
export function withRenewedHeaders(known: Sender, before: Sender, after: Sender): Sender {
  const renewed = new Map(known);
  for (const name of after.keys()) {
    if (sharesValue(known, before, name)) {
      const values = new Set([...valuesOf(known, name), ...valuesOf(after, name)]);
      renewed.set(name, [...values].slice(-MAX_VALUES_PER_HEADER));
    }
  }
  return renewed;
}

function isPerAttempt(name: string): boolean {
  return PER_ATTEMPT_HEADERS.some(({ pattern }) => pattern.test(name));
}

function namesIn(first: Sender, second: Sender): string[] {
  return [...first.keys(), ...second.keys()];
}

function valuesOf(sender: Sender, name: string): readonly string[] {
  return sender.get(name) ?? [ABSENT];
}

function sharesValue(first: Sender, second: Sender, name: string): boolean {
  return valuesOf(first, name).some((value) => valuesOf(second, name).includes(value));
}
