import { isNumber, isString } from '../../guards';

/** The limit of a date that must lie in the future or in the past. */
export const NOW = 'now';

const NUMBER = /-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?(?:e[+-]?\d+)?/i;
const ISO_DATE =
  /(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?)?/i;
// "Mon Jul 21 2031 00:00:00 GMT+0200 (CEST)", "May 14, 2031, 12:00 AM"
const SPELLED_DATE =
  /(?:[a-z]{3} )?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* (\d\d?),? (\d{4})(?:,? (\d\d?)(:\d\d(?::\d\d)?)(?:\.\d+)?(?: ([ap])m)?(?: (?:GMT|UTC)([+-]\d{4})?)?(?: \([a-z ]+\))?)?/i;
// Which part is the month depends on the server's country, so such a date gives no limit.
const LOCAL_DATE = /\d\d?[/.]\d\d?[/.]\d{4}(?: \d\d?:\d\d:\d\d(?: [ap]m)?)?/i;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec';
const MIDNIGHT = /^00:00[:.0]*$/;

/** The source of a pattern for any date in a sentence. */
export const anyDate = (): string =>
  [ISO_DATE, SPELLED_DATE, LOCAL_DATE].map(({ source }) => source).join('|');

/** The source of a pattern for any number in a sentence. */
export const anyNumber = (): string => NUMBER.source;

/** A finite number, also one that is written out: `"1,000"`. */
export function toNumber(value: unknown): number | undefined {
  if (isNumber(value)) {
    return value;
  }
  if (!isString(value) || NUMBER.exec(value)?.[0] !== value) {
    return undefined;
  }
  return toNumber(Number(value.replaceAll(',', '')));
}

/** A date or an epoch in milliseconds as ISO 8601. One at midnight is a day, and has no time. */
export function toDateLimit(value: unknown): string | undefined {
  if (value === NOW) {
    return NOW;
  }
  const text = isNumber(value) ? new Date(value).toJSON() : value;
  if (!isString(text)) {
    return undefined;
  }
  const iso = spelledToIso(text) ?? text;
  const [whole, day, time, zone = ''] = ISO_DATE.exec(iso) ?? [];
  if (whole !== iso || !day) {
    return undefined;
  }
  const offset = zone.replace(/utc/i, 'Z').replace(/(\d\d)(\d\d)/, '$1:$2');
  const limit = !time || MIDNIGHT.test(time) ? day : `${day}T${time}${offset}`;
  return Number.isNaN(Date.parse(limit)) ? undefined : limit;
}

function spelledToIso(text: string): string | undefined {
  const [whole, month = '', day = '', year, hour = '0', minutes = ':00', half, offset] =
    SPELLED_DATE.exec(text) ?? [];
  if (whole !== text) {
    return undefined;
  }
  const pad = (part: number | string) => String(part).padStart(2, '0');
  const monthNumber = MONTHS.split(' ').indexOf(month.toLowerCase()) + 1;
  const hoursPastNoon = half?.toLowerCase() === 'p' ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + hoursPastNoon : hour;
  const zone = offset ?? (/GMT|UTC/i.test(text) ? 'Z' : '');
  return `${year}-${pad(monthNumber)}-${pad(day)}T${pad(hours)}${minutes}${zone}`;
}

const INTEGER_ENDS = [2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];

/** Whether a limit is only the end of its type, which validators write for "no limit". */
export function isSentinel(limit: unknown): boolean {
  if (!isNumber(limit)) {
    return false;
  }
  const size = Math.abs(limit);
  return INTEGER_ENDS.includes(size) || size >= Number.MAX_SAFE_INTEGER;
}
