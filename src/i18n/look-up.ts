import type { i18n as I18n, TOptions } from 'i18next';

/** Words for the reader, and the language that they turned out to be in. */
export interface Text {
  text: string;
  lang: string | undefined;
}

export type Values = { count?: number } & Record<string, unknown>;

/**
 * Reads one text in exactly one language, with none of i18next's fallbacks and without reporting a
 * miss to the app. A text that needs a value which is absent counts as missing.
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
  const isText = (name: string) =>
    typeof i18n.getResource(lng, ns, name, { keySeparator }) === 'string';

  let isComplete = true;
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
    interpolation: { escapeValue: false, skipOnVariables: true },
    missingInterpolationHandler: () => (isComplete = false),
  };

  try {
    if (!isText(key) && !(isText(`${key}_other`) && i18n.exists(key, options))) return;
    const text = i18n.t(key, options);
    return (isComplete && text) || undefined;
  } catch {
    // The app's instance is not initialised yet, or one of its formatters threw.
    return;
  }
}
