import { IntlProvider } from 'react-intl';
import { testTexts } from '../support/texts-suite';
import de from './de.json';
import { IntlErrorProvider } from './intl-error-provider';

const en = { 'errors.SEAT_LIMIT': 'Your plan has {limit, plural, one {a seat} other {# seats}}.' };

testTexts(({ locale, children }) => (
  <IntlProvider locale={locale} messages={{ de, en }[locale]}>
    <IntlErrorProvider>{children}</IntlErrorProvider>
  </IntlProvider>
));
