import type { Catalog } from './catalog';

// A unit takes over at two of it, so that rounding up never doubles the wait.
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** A wait as "in 5 seconds" or "in 2 minutes", rounded up. */
export function wordWait(catalog: Catalog, ms: number): string {
  const wholeSeconds = Math.ceil(ms / 1000) * 1000;
  const [unit, size] = UNITS.find(([, size]) => wholeSeconds >= size * 2) ?? ['second', 1000];
  const wait = new Intl.RelativeTimeFormat(catalog.lang).format(Math.ceil(ms / size), unit);
  // Some versions of ICU follow the Hebrew for "in two hours" with a stray "(2)".
  return wait.replace(/ \(\d\)$/, '');
}
