import { useCallback } from 'react';
import { ErrorProvider, type ErrorProviderProps } from 'react-error-envelope';
import { useIntl } from 'react-intl';

/** Gives the kit the app's language and texts. It goes inside `IntlProvider`. */
export function IntlErrorProvider(props: ErrorProviderProps) {
  const { locale, messages, formatters } = useIntl();

  const translate = useCallback(
    (key: string, values: Record<string, string | number>) => {
      const message = messages[key];
      if (!message) {
        return undefined;
      }
      // Where a value is missing, `formatMessage` would give the reader the raw pattern.
      // This throws, so the kit uses its own text.
      return String(formatters.getMessageFormat(message, locale).format(values));
    },
    [locale, messages, formatters],
  );

  return <ErrorProvider language={locale} translate={translate} {...props} />;
}
