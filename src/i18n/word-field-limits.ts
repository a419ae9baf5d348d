import { attempt, isNumber, isString } from '../core/guards';
import { isSentinel } from '../core/meaning/rules/limits';
import type { Check } from '../core/meaning/rules/types';

/** More options than this are easier to find in the input than in a sentence. */
const MAX_LISTED = 6;

/** A value that reads as a word, a number or a short name, and not as an identifier. */
const READABLE_OPTION = /^(?!.*\p{Ll}\p{Lu})[\p{L}\p{N}][\p{L}\p{N} .+%-]{0,23}$/u;

/** An extension, alone or at the end of a short media type: `.pdf`, `image/svg+xml`. */
const FILE_TYPE = /^(?:\w+\/|\*?\.)?(?!plain$)([a-z\d]{1,5})(?:\+xml)?$/i;

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A check's limits as a reader writes them. One that is unknown or unreadable is absent. */
export function formatLimits(
  { rule, params = {} }: Check,
  locale: string,
): Record<string, unknown> {
  const { min, max, step, options, types } = params;
  // `Intl` refuses a malformed language tag, which an app's own locale may have.
  const limits = attempt(() => {
    switch (rule) {
      case 'dateAfter':
        return { date: formatDate(min, locale) };
      case 'dateBefore':
        return { date: formatDate(max, locale) };
      case 'fileSize':
        return { size: formatSize(max, locale) };
      case 'choice':
        return { options: formatList(options?.map(toOptionName), locale) };
      case 'fileType':
        return { types: formatList(types?.map(toTypeName), locale) };
      default:
        return {
          min: formatNumber(min, locale),
          max: formatNumber(max, locale),
          step: formatNumber(step, locale),
        };
    }
  });
  return limits ?? {};
}

function formatNumber(value: unknown, locale: string): string | undefined {
  if (!isNumber(value) || isSentinel(value)) {
    return undefined;
  }
  // Four digits may be a year.
  const useGrouping = Math.abs(value) >= 10_000;
  return value.toLocaleString(locale, { useGrouping, maximumFractionDigits: 20 });
}

/** A day is the same day everywhere. A moment is told in the reader's time zone. */
function formatDate(limit: unknown, locale: string): string | undefined {
  if (!isString(limit) || Number.isNaN(Date.parse(limit))) {
    return undefined;
  }
  const style: Intl.DateTimeFormatOptions = limit.includes('T')
    ? { dateStyle: 'long', timeStyle: 'short' }
    : { dateStyle: 'long', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, style).format(new Date(limit));
}

function formatSize(bytes: unknown, locale: string): string | undefined {
  if (!isNumber(bytes) || bytes < 1) {
    return undefined;
  }
  const { amount, power } = roundestSize(bytes);
  const unitDisplay = power === 0 ? 'long' : 'short';
  return amount.toLocaleString(locale, { style: 'unit', unit: SIZE_UNITS[power], unitDisplay });
}

/**
 * A limit was set in thousands or in 1,024s, and reads best as it was set. Any other is rounded
 * down, so that a file of the size that is told does fit.
 */
function roundestSize(bytes: number): { amount: number; power: number } {
  const [binary, decimal] = [1024, 1000].map((base) => {
    const power = SIZE_UNITS.filter((_, index) => bytes >= base ** index).length - 1;
    const tenths = (bytes * 10) / base ** power;
    return { amount: Math.floor(tenths) / 10, power, isExact: Number.isInteger(tenths) };
  });
  return binary!.isExact ? binary! : decimal!;
}

const toOptionName = (option: string) => (READABLE_OPTION.test(option) ? option : undefined);
const toTypeName = (type: string) => FILE_TYPE.exec(type)?.[1];

/** A list is told whole or not at all. */
function formatList(names: (string | undefined)[] | undefined, locale: string): string | undefined {
  const distinct = [...new Set(names)];
  if (!distinct.length || distinct.length > MAX_LISTED || !distinct.every(isString)) {
    return undefined;
  }
  return new Intl.ListFormat(locale, { type: 'disjunction' }).format(distinct);
}
