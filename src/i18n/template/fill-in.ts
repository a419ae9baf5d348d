import { attempt } from '../../core/guards';
import type { Values } from '../text';
import { applyFormats } from './formats';
import { isPrintable } from './is-printable';
import { ownMember } from './own-member';

export interface FillOptions {
  values: Values;
  /** The locale of numbers, dates and lists. */
  locale: string;
  /** Gives the text that `$t(key)` stands for. */
  nestedText: (key: string, values: Values) => string | undefined;
}

/** `{{name, format}}`, or `$t(key)` with optional values as JSON. */
const SLOT = /{{-?([^{},]+)(?:,([^{}]*))?}}|\$t\(([^(),]+)(?:,([^()]*))?\)/g;

/**
 * Fills in a text written in i18next's syntax, or gives `undefined` if it needs a value that is
 * absent or unprintable. It goes over the text once, so a value is never taken for a template.
 */
export function fillIn(template: string, options: FillOptions): string | undefined {
  let isComplete = true;
  const text = template.replace(
    SLOT,
    (_, name?: string, formats?: string, key?: string, json?: string) => {
      const value = name ? formatValue(name, formats, options) : nest(key!, json, options);
      isComplete &&= isPrintable(value);
      return isComplete ? String(value) : '';
    },
  );
  return isComplete ? text : undefined;
}

function formatValue(name: string, formats = '', { values, locale }: FillOptions): unknown {
  const value = name.trim().split('.').reduce<unknown>(ownMember, values);
  return value == null ? undefined : applyFormats(value, formats, locale);
}

function nest(key: string, json = '{}', options: FillOptions): string | undefined {
  const ownValues = attempt(() => JSON.parse(fillIn(json, options) ?? '') as Values);
  return ownValues && options.nestedText(key.trim(), { ...options.values, ...ownValues });
}
