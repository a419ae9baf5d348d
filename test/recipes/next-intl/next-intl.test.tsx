import { NextIntlClientProvider } from 'next-intl';
import { testTexts } from '../support/texts-suite';
import de from './de.json';
import { IntlErrorProvider } from './intl-error-provider';

const en = {
  errors: { SEAT_LIMIT: 'Your plan has {limit, plural, one {a seat} other {# seats}}.' },
};

testTexts(({ locale, children }) => (
  <NextIntlClientProvider locale={locale} messages={{ de, en }[locale]}>
    <IntlErrorProvider>{children}</IntlErrorProvider>
  </NextIntlClientProvider>
));
