import { toWait } from './wait';

/** Statuses with which a server turns a request down for its rate limit. */
const LIMITED_STATUSES = [403, 429, 503];
const RATE_LIMIT_PREFIXES = ['ratelimit', 'x-ratelimit', 'x-rate-limit'];
/** A time to wait comes before a point in time, which depends on the clocks. */
const RESET_ENDINGS = ['retry-after-seconds', 'retry-after', 'reset-after', 'reset'];

/** One rate limit, as its headers give it. */
interface RateLimit {
  remaining?: string;
  reset?: string;
}

function findRateLimits(headers: Partial<Record<string, string>>): RateLimit[] {
  const inOneHeader = headers.ratelimit ?? '';
  // `"day";r=9;t=600, "minute";r=0;t=30`
  const policies = inOneHeader.split(',').map((policy) => ({
    remaining: /; ?r=(\d+)/.exec(policy)?.[1],
    reset: /; ?t=(\d+)/.exec(policy)?.[1],
  }));
  // `limit=100, remaining=0, reset=30`
  const dictionary = {
    remaining: /remaining=(\d+)/.exec(inOneHeader)?.[1],
    reset: /reset=(\d+)/.exec(inOneHeader)?.[1],
  };
  const separate = RATE_LIMIT_PREFIXES.map((prefix) => ({
    remaining: headers[`${prefix}-remaining`],
    reset: RESET_ENDINGS.map((ending) => headers[`${prefix}-${ending}`]).find(Boolean),
  }));
  return [...policies, dictionary, ...separate];
}

/** The time until every rate limit that is used up starts afresh. */
export function findRateLimitWait(
  headers: Partial<Record<string, string>>,
  status = 0,
): number | undefined {
  if (!LIMITED_STATUSES.includes(status)) {
    return undefined;
  }
  const isUsedUp = ({ remaining }: RateLimit) =>
    remaining === undefined ? status === 429 : parseFloat(remaining) <= 0;
  const waits = findRateLimits(headers)
    .filter(isUsedUp)
    .map(({ reset }) => toWait(reset, headers.date) ?? 0);
  return waits.reduce((longest, wait) => Math.max(longest, wait), 0) || undefined;
}
