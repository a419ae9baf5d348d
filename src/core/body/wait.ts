import { isNumber, isRecord, isString } from '../guards';
import { isOneOf, KEYS } from './keys';
import { findMember, membersOf, type Member } from './members';

/** A header that two proxies both set arrives as "7, 7". */
const SECONDS = /^\d+(?:\.\d+)?s?(?:,|$)/;
const TIME_OF_DAY = /\d:\d\d/;
/** C's `asctime`, the one HTTP date with no zone: "Sun Nov  6 08:49:37 2022". It is in GMT. */
const DATE_WITHOUT_ZONE = /:\d\d \d{4}$/;

/** Nobody asks to wait for 30 years, so larger numbers are points in time. */
const FIRST_EPOCH_IN_SECONDS = 1e9;
const FIRST_EPOCH_IN_MILLISECONDS = 1e12;

function parseDate(text: string): number {
  return Date.parse(DATE_WITHOUT_ZONE.test(text) ? `${text} GMT` : text);
}

/** Counting from the server's own clock makes a wrong clock on the device harmless. */
function timeUntil(time: number, serverDate: string): number | undefined {
  const wait = time - (parseDate(serverDate) || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, Math.round(wait));
}

/** Reads a wait given in seconds, as an epoch or as a date, in milliseconds. */
export function toWait(value: unknown, serverDate = ''): number | undefined {
  const text = isString(value) || isNumber(value) ? String(value).trim() : '';
  // Digits first: `Date.parse` takes "5" and "-1" for dates.
  if (!SECONDS.test(text)) {
    return TIME_OF_DAY.test(text) ? timeUntil(parseDate(text), serverDate) : undefined;
  }
  const amount = parseFloat(text);
  if (amount < FIRST_EPOCH_IN_SECONDS) {
    return Math.round(amount * 1000);
  }
  return timeUntil(amount < FIRST_EPOCH_IN_MILLISECONDS ? amount * 1000 : amount, serverDate);
}

export function findWaitInBody(members: readonly Member[]): number | undefined {
  const notes = members.flatMap(({ name, value }) =>
    isRecord(value) && isOneOf(name, KEYS.waitHolder) ? membersOf(value) : [],
  );
  const all = members.concat(notes);
  const isWait = (value: unknown): value is unknown => toWait(value) !== undefined;
  return (
    findMember(all, KEYS.waitInMilliseconds, isNumber)?.value ??
    toWait(findMember(all, KEYS.waitInSeconds, isWait)?.value)
  );
}
