import type { Catalog } from './catalog';

// In seconds. A unit takes over at two of it, so that rounding up never doubles the wait.
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** A wait as "in 5 seconds" or "in 2 minutes", rounded up. */
export function wordWait(catalog: Catalog, ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  const [unit, size] = UNITS.find(([, size]) => seconds >= size * 2) ?? ['second', 1];
  const wait = new Intl.RelativeTimeFormat(catalog.locale).format(Math.ceil(seconds / size), unit);
  // Some versions of ICU follow the Hebrew for "in two hours" with a stray "(2)".
  return wait.replace(/ \(\d\)$/, '');
}
