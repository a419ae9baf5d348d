import type { i18n as I18n, TOptions } from 'i18next';
import { attempt, isObject, isString } from '../../core/guards';
import { isSameLanguage } from '../language-tags';
import { isPrintable } from '../template/is-printable';
import type { TextRequest } from './request';

/**
 * The language that the app's page is in: the one asked for, unless the app has no texts in it.
 * This is i18next's `resolvedLanguage`, which it does not renew when texts are added.
 */
export function languageOfApp(i18n: I18n): string | undefined {
  const resolved = attempt(() => i18n.languages.find((tag) => hasTexts(i18n, tag)));
  if (!resolved || resolved === 'dev') return i18n.language;
  // The region that was asked for still tells how to write numbers and dates.
  return isSameLanguage(resolved, i18n.language) ? i18n.language : resolved;
}

function hasTexts(i18n: I18n, language: string): boolean {
  return Object.values(i18n.getDataByLanguage(language) ?? {}).some(
    (texts) => isObject(texts) && Object.keys(texts).length > 0,
  );
}

/**
 * Reads one text in exactly one language, with none of i18next's fallbacks and without reporting a
 * miss to the app. A text counts as missing if it needs a value that is absent or unprintable.
 */
export function readI18next(
  i18n: I18n,
  lng: string,
  { namespace: ns, path, values }: TextRequest,
): string | undefined {
  // With no separator of its own, an instance still has to reach a code's `title`.
  const keySeparator = i18n.options.keySeparator || '\n';
  const key = path.join(keySeparator);
  // This throws for an instance that is not initialised yet.
  const isText = (name: string) =>
    isString(attempt<unknown>(() => i18n.getResource(lng, ns, name, { keySeparator })));
  const isPlural = !isText(key);
  if (isPlural && !isText(`${key}_other`)) return undefined;

  let isComplete = true;
  function print(value: unknown) {
    isComplete &&= isPrintable(value);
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
  const text = attempt(() => {
    if (isPlural && !i18n.exists(key, options)) return undefined;
    return i18n.t(key, options);
  });
  return isComplete && text ? text : undefined;
}
