import { act, render, screen, waitFor } from '@testing-library/react';
import { lazy, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  ApiError,
  dismissErrorToast,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorToaster,
  FormErrors,
  FormField,
  showErrorToast,
} from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import en from 'react-error-envelope/locales/en.json';
import ja from 'react-error-envelope/locales/ja.json';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { outage, Throw } from '../support/failures';

const error = outage();
const alertIn = (settings, shown = error) => (
  <ErrorProvider {...settings}>
    <ErrorAlert error={shown} onRetry={() => {}} data-testid="card" />
  </ErrorProvider>
);

afterEach(() => document.documentElement.removeAttribute('lang'));

describe('choosing a language', () => {
  it.each([
    ['de-AT', 'de'],
    ['DE', 'de'],
    ['pt-BR', 'pt'],
    ['zh', 'zh-Hans'],
    ['zh-CN', 'zh-Hans'],
    ['zh-TW', 'zh-Hant'],
    ['zh_HK', 'zh-Hant'],
    ['iw', 'he'],
    ['en_US', 'en'],
    ['sw', 'en'],
    ['not a tag!', 'en'],
    ['constructor', 'en'],
    ['', 'en'],
    [42, 'en'],
  ])('gives %j the texts of %s', async (language, file) => {
    const { kinds } = await import(`../../locales/${file}.json`);
    render(alertIn({ language }));
    expect(await screen.findByText(kinds.unavailable.title)).toHaveAttribute('lang', file);
  });

  it('follows <html lang> where nothing else names one', async () => {
    document.documentElement.lang = 'de';
    render(alertIn({}));
    await screen.findByText(de.kinds.unavailable.title);

    document.documentElement.lang = 'ja';
    expect(await screen.findByText(ja.kinds.unavailable.title)).toBeVisible();
  });

  it('is English with no provider', () => {
    document.documentElement.lang = 'de';
    render(<ErrorAlert error={error} />);
    expect(screen.getByText(en.kinds.unavailable.title)).toBeVisible();
  });

  it('takes a language that the kit lacks from the app, with English for its gaps', () => {
    const sv = { kinds: { unavailable: { title: 'Tjänsten är nere' } } };
    render(alertIn({ language: 'sv-SE', locales: { sv } }));
    expect(screen.getByText('Tjänsten är nere')).toHaveAttribute('lang', 'sv');
    expect(screen.getByText(en.kinds.unavailable.description)).toHaveAttribute('lang', 'en');
  });

  it('lets the app hand over an English of its own', () => {
    render(alertIn({ locales: { en: { labels: { retry: 'Have another go' } } } }));
    expect(screen.getByRole('button', { name: 'Have another go' })).toBeVisible();
    expect(screen.getByText(en.kinds.unavailable.title)).toBeVisible();
  });

  it.each(['ar', 'he'])('lays %s out right to left, but not the request id', async (language) => {
    render(alertIn({ language }));
    await waitFor(() => expect(screen.getByTestId('card')).toHaveAttribute('dir', 'rtl'));
    expect(screen.getByText('req-1')).toHaveAttribute('dir', 'ltr');
  });

  it.each([undefined, null])('lets a nested provider inherit a prop that is %s', (unset) => {
    const messages = { de: { service_unavailable: 'Wir sind gleich zurück.' } };
    const inner = alertIn({ language: 'de', messages: unset, locales: unset });
    render(<ErrorProvider messages={messages}>{inner}</ErrorProvider>);
    expect(screen.getByText('Wir sind gleich zurück.')).toBeVisible();
  });
});

it('rewords a toast, a boundary and a field error when the language changes', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => dismissErrorToast());
  const fields = [{ path: 'email', code: 'required', message: 'Email is missing.' }];
  const page = (
    <>
      <ErrorBoundary>
        <Throw value={error} />
      </ErrorBoundary>
      <FormErrors error={new ApiError('', { status: 422, fields })}>
        <FormField name="email" label="Email">
          <input />
        </FormField>
      </FormErrors>
      <ErrorToaster />
    </>
  );
  const { rerender } = render(<ErrorProvider language="en">{page}</ErrorProvider>);
  act(() => void showErrorToast(new ApiError('', { status: 429, requestId: 'r' })));
  await screen.findAllByText(en.kinds.rate_limited.title);

  rerender(<ErrorProvider language="de">{page}</ErrorProvider>);
  await screen.findByText(de.kinds.unavailable.title);
  expect(screen.getAllByText(de.kinds.rate_limited.title)).not.toHaveLength(0);
  expect(screen.getByLabelText('Email')).toHaveAccessibleDescription(
    expect.stringContaining(de.fields.required),
  );
});

describe('on a server', () => {
  it('keeps two requests in different languages apart', () => {
    const pages = [
      alertIn({ language: 'de', locales: { de } }),
      alertIn({ language: 'ja', locales: { ja } }),
      alertIn({ language: 'de' }),
    ].map((page) => renderToString(page));

    expect(pages[0]).toContain(de.kinds.unavailable.title);
    expect(pages[1]).toContain(ja.kinds.unavailable.title);
    expect(pages[2]).toContain(en.kinds.unavailable.title);
  });

  it.each([
    ['handed over', { language: 'de', locales: { de } }],
    ['loaded later', { language: 'de' }],
    ['named by <html lang>', {}],
  ])('hydrates without a mismatch, with German %s', async (_, settings) => {
    const onRecoverableError = vi.fn();
    const page = (receivedAt) => (
      <Suspense>{alertIn(settings, outage({ retryAfterMs: 60_000, receivedAt }))}</Suspense>
    );
    const container = document.body.appendChild(document.createElement('div'));
    // React 18 warns of layout effects here, since this "server" has a document.
    const complaints = vi.spyOn(console, 'error').mockImplementation(() => {});
    container.innerHTML = renderToString(page(Date.now()));
    complaints.mockClear();

    document.documentElement.lang = 'de';
    const root = await act(() =>
      hydrateRoot(container, page(Date.now() - 5000), { onRecoverableError }),
    );
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });

    await screen.findByText(de.kinds.unavailable.title);
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(complaints).not.toHaveBeenCalled();
  });

  // It is React 18 that would drop the HTML, so this one tells in `npm run test:peers`.
  it.each(['en', 'de'])(
    'keeps the HTML of a boundary whose code is still to come, in %s',
    async (language) => {
      const page = (Content) => (
        <ErrorProvider language={language}>
          <Suspense fallback="Loading">
            <Content />
          </Suspense>
        </ErrorProvider>
      );
      const container = document.createElement('div');
      container.innerHTML = renderToString(page(() => 'From the server'));

      const root = await act(() => hydrateRoot(container, page(lazy(() => new Promise(() => {})))));
      onTestFinished(() => act(() => root.unmount()));
      expect(container).toHaveTextContent('From the server');
    },
  );
});
