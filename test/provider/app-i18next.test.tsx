import { act, render, screen } from '@testing-library/react';
import { createInstance } from 'i18next';
import { Suspense } from 'react';
import { ApiError, ErrorAlert, ErrorProvider } from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { I18nextProvider } from 'react-i18next';
import { describe, expect, it, vi } from 'vitest';

const details = { team: "A/B & O'Neil" };
const failure = (code) => new ApiError('The server says so.', { code, status: 403, details });

function appInstance(options) {
  const i18n = createInstance();
  void i18n.init({ lng: 'en', resources: {}, ...options });
  return i18n;
}

function show(i18n, error, settings = {}) {
  return render(
    <I18nextProvider i18n={i18n}>
      <Suspense fallback="Suspended">
        <ErrorProvider {...settings}>
          <ErrorAlert error={error} />
        </ErrorProvider>
      </Suspense>
    </I18nextProvider>,
  );
}

it('follows the app’s language, unless the provider names one', async () => {
  const i18n = appInstance();
  const following = show(i18n, failure('SCOPE_DENIED'));
  const fixed = show(i18n, failure('SCOPE_DENIED'), { language: 'en' });

  await act(() => i18n.changeLanguage('de'));
  await screen.findByText(de.codes.scopeDenied.title);
  expect(following.container).toHaveTextContent(de.codes.scopeDenied.title);
  expect(fixed.container).toHaveTextContent('Permission missing');
});

describe.each([
  ['the defaults', {}],
  ['no separators', { keySeparator: false, nsSeparator: false }],
  ['other separators', { keySeparator: '/', nsSeparator: '.' }],
  ['a list of languages', { supportedLngs: ['en'], fallbackLng: 'en' }],
  ['objects returned', { returnObjects: true, returnDetails: true }],
])('under %s', (_, options) => {
  const errors = {
    'billing:card.declined': 'Declined for {{details.team}}.',
    'auth/expired': { title: 'Expired', description: 'Expired for {{details.team}}.' },
  };

  it.each([
    ['billing:card.declined', "Card declined Declined for A/B & O'Neil."],
    ['auth/expired', "Expired Expired for A/B & O'Neil."],
    ['auth', 'Access denied The server says so.'],
    ['constructor', 'Access denied The server says so.'],
  ])('words %s', (code, expected) => {
    show(appInstance({ ...options, resources: { en: { errors } } }), failure(code));
    expect(screen.getByRole('alert').textContent).toBe(expected);
  });
});

it('finds a nested code, and takes its branch for no text', () => {
  const i18n = appInstance({ resources: { en: { errors: { card: { declined: 'Declined.' } } } } });
  expect(show(i18n, failure('card.declined')).container).toHaveTextContent('Declined.');
  expect(show(i18n, failure('card')).container).toHaveTextContent('The server says so.');
});

it('reads field messages and labels from their own namespaces', () => {
  const en = { fieldErrors: { taken: 'Ours.' }, errorLabels: { details: 'More' } };
  const fields = [{ path: 'name', code: 'taken', message: 'Taken.' }];
  show(appInstance({ resources: { en } }), new ApiError('', { status: 422, fields }));
  expect(screen.getByRole('listitem')).toHaveTextContent('Name Ours.');
  expect(screen.getByText('More')).toBeVisible();
});

it('prefers the kit’s German to the app’s fallback language and fallback namespace', () => {
  const resources = {
    en: { errors: { SCOPE_DENIED: 'Ours.' } },
    de: { common: { SCOPE_DENIED: 'Nein.' } },
  };
  const i18n = appInstance({ lng: 'de', fallbackLng: 'en', fallbackNS: 'common', resources });
  show(i18n, failure('SCOPE_DENIED'), { locales: { de } });
  expect(screen.getByText(de.codes.scopeDenied.description)).toBeVisible();
});

it('changes nothing in the instance, and reports no missing key', async () => {
  const missingKeyHandler = vi.fn();
  const resources = { de: { errors: { OTHER: 'Anders.' } } };
  const i18n = appInstance({
    lng: 'de',
    resources,
    saveMissing: true,
    missingKeyHandler,
    interpolation: { escapeValue: true },
  });
  const snapshot = () => JSON.stringify([i18n.options, i18n.store.data, i18n.languages]);
  const before = snapshot();

  show(i18n, failure('OTHER'));
  await screen.findByText(de.kinds.forbidden.title);
  expect(snapshot()).toBe(before);
  expect(missingKeyHandler).not.toHaveBeenCalled();
  expect(i18n.t('errors:none', { defaultValue: '{{a}}', a: '<' })).toBe('&lt;');
});

it.each(['before', 'after'])(
  'shows a namespace that a back end loads late, with init %s mounting',
  async (order) => {
    const read = vi.fn();
    const i18n = createInstance().use({ type: 'backend', init() {}, read });
    const init = () => void i18n.init({ lng: 'en', fallbackLng: false, ns: ['errors'] });

    if (order === 'before') init();
    show(i18n, failure('SCOPE_DENIED'));
    if (order === 'after') init();
    expect(screen.getByText('Permission missing')).toBeVisible();

    await vi.waitFor(() => expect(read).toHaveBeenCalledWith('en', 'errors', expect.any(Function)));
    await act(async () => read.mock.calls[0][2](null, { SCOPE_DENIED: 'Ours.' }));
    expect(await screen.findByText('Ours.')).toBeVisible();
  },
);

it('shows texts that the app adds later', async () => {
  const i18n = appInstance();
  show(i18n, failure('SCOPE_DENIED'));
  act(() => void i18n.addResourceBundle('en', 'errors', { SCOPE_DENIED: 'Ours.' }));
  expect(await screen.findByText('Ours.')).toBeVisible();
});

describe('a language that the app has no texts in', () => {
  const englishOnly = () =>
    appInstance({ lng: 'de-AT', fallbackLng: 'en', resources: { en: { app: { hello: 'Hi' } } } });

  it('leaves the kit in the language of the page', () => {
    show(englishOnly(), failure('SCOPE_DENIED'), { locales: { de } });
    expect(screen.getByText('Permission missing')).toBeVisible();
  });

  it('takes over once its texts arrive', async () => {
    const i18n = englishOnly();
    show(i18n, failure('SCOPE_DENIED'), { locales: { de } });
    act(() => void i18n.addResourceBundle('de', 'app', { hello: 'Hallo' }));
    expect(await screen.findByText(de.codes.scopeDenied.title)).toBeVisible();
  });
});
