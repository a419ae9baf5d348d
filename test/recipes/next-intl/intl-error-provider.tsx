'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useCallback } from 'react';
import { ErrorProvider, type ErrorProviderProps } from 'react-error-envelope';

/** Gives the kit the app's language and texts. It goes inside `NextIntlClientProvider`. */
export function IntlErrorProvider(props: ErrorProviderProps) {
  const locale = useLocale();
  const t = useTranslations();

  const translate = useCallback(
    (key: string, values: Record<string, string | number>) => {
      // `has` is also true for a group, such as a code with a title and a description.
      const isText = t.has(key) && typeof t.raw(key) === 'string';
      return isText ? t(key, values) : undefined;
    },
    [t],
  );

  return <ErrorProvider language={locale} translate={translate} {...props} />;
}
