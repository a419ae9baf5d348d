import type { i18n as I18n, TOptions } from 'i18next';
import { attempt, isString } from '../core/guards';
import { shorten } from './shorten';
import type { Values } from './text';

/**
 * Reads one text in exactly one language, with none of i18next's fallbacks and without reporting a
 * miss to the app. A text counts as missing if it needs a value that is absent or unprintable.
 */
export function lookUp(
  i18n: I18n,
  lng: string,
  ns: string,
  path: string[],
  values: Values = {},
): string | undefined {
  // With no separator of its own, an instance still has to reach a code's `title`.
  const keySeparator = i18n.options.keySeparator || '\n';
  const key = path.join(keySeparator);
  // This throws for an instance that is not initialised yet.
  const isText = (name: string) =>
    isString(attempt<unknown>(() => i18n.getResource(lng, ns, name, { keySeparator })));
  const isPlural = !isText(key);
  if (isPlural && !isText(`${key}_other`)) return;

  let isComplete = true;
  function print(value: unknown) {
    // `null` would leave a gap, and an object would read "[object Object]".
    isComplete &&= [value].flat().every((item) => typeof item !== 'object');
    return isComplete ? String(value) : '';
  }

  const options: TOptions = {
    lng,
    lngs: [lng],
    ns,
    keySeparator,
    nsSeparator: false,
    count: values.count,
    // Under `replace`, a value named `lng` cannot become an option.
    replace: values,
    returnDetails: false,
    // React does the escaping, so that step is free to check each value.
    interpolation: {
      escape: print,
      escapeValue: true,
      useRawValueToEscape: true,
      skipOnVariables: true,
    },
    missingInterpolationHandler: () => print(null),
  };

  // One of the app's formatters may throw.
  const text = attempt(() => (!isPlural || i18n.exists(key, options)) && i18n.t(key, options));
  return text && isComplete ? shorten(text) : undefined;
}
