import { act, render, screen } from '@testing-library/react';
import {
  ApiError,
  dismissErrorToast,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToaster,
  FieldError,
  FormErrors,
  FormField,
  RequestId,
  RetryButton,
  showErrorToast,
} from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { afterEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { deferred, outage, Throw } from '../support/failures';
import { translatePage } from './support/translator';

const LOCALES = { de };
const button = (name) => screen.getByRole('button', { name });
const rejection = (requestId, ...fields) =>
  new ApiError(`Order ${requestId} was refused.`, {
    status: 422,
    requestId,
    fields: fields.map(([path, message]) => ({ path, message })),
  });

afterEach(() => dismissErrorToast());

// Between them, these add, change and remove every text that a part has.
const STEPS = [
  { language: 'en', note: 'One', error: outage() },
  { language: 'de', note: 'Two', error: outage() },
  { language: 'de', error: rejection('a', ['email', 'Odd.'], ['email', 'Old.'], ['zip', 'Far.']) },
  { language: 'en', note: 'Three', error: rejection('b', ['', 'Late.'], ['email', 'Used.']) },
  { language: 'en', error: rejection('c', ['zip', 'Near.'], ['other', 'Lost.']) },
  { language: 'en', error: new ApiError('', { status: 404 }) },
  { language: 'en', error: null },
];

const PARTS = {
  alert: ({ error, note }) => (
    <ErrorAlert error={error} onRetry={() => {}}>
      {note}
    </ErrorAlert>
  ),
  boundary: ({ error }) => (
    <ErrorBoundary resetKeys={[error]}>{error && <Throw value={error} />}</ErrorBoundary>
  ),
  'request id': ({ error }) => <RequestId error={error} />,
  'retry button': ({ error, note }) => (
    <RetryButton error={error} onRetry={() => {}}>
      Send {note} again
    </RetryButton>
  ),
  form: ({ error, note }) => (
    <FormErrors error={error}>
      <ErrorSummary>{note}</ErrorSummary>
      <FormField name="email" label={note ?? 'Email'}>
        <input />
      </FormField>
      <input name="zip" aria-label="Postcode" />
      <FieldError name="zip" />
    </FormErrors>
  ),
  toaster: () => <ErrorToaster data-testid="toaster" />,
};

async function textsThroughSteps(name) {
  const Part = PARTS[name];
  const { container, rerender, unmount } = render(null);
  const texts = [];
  for (const { language, ...props } of STEPS) {
    await act(async () => {
      rerender(
        <ErrorProvider language={language} locales={LOCALES}>
          <Part {...props} />
        </ErrorProvider>,
      );
      if (name === 'toaster') {
        showErrorToast(props.error, { id: 'only', onRetry() {} });
      }
    });
    await act(() => new Promise(requestAnimationFrame));
    const { textContent } = screen.queryByTestId('toaster') ?? container;
    texts.push(textContent.replace(/\s+/g, ' ').trim());
  }
  act(() => dismissErrorToast());
  unmount();
  return texts;
}

it.each(Object.keys(PARTS))('the %s says in translation all that it says without', async (name) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const plain = await textsThroughSteps(name);
  translatePage();
  const translated = await textsThroughSteps(name);

  const inCapitals = (texts) => texts.map((text) => text.toUpperCase());
  expect(translated).not.toEqual(plain);
  expect(inCapitals(translated)).toEqual(inCapitals(plain));
});

it('lives through translated children that a component renders as bare text', async () => {
  const Message = () => 'Once more';
  const page = (error) => (
    <>
      <ErrorAlert error={error}>
        <Message />
      </ErrorAlert>
      <RetryButton error={error} onRetry={() => {}}>
        <Message />
      </RetryButton>
    </>
  );
  const { rerender } = render(page(outage()));
  translatePage();
  rerender(page(outage({ retryAfterMs: 60_000 })));
  expect(await screen.findByRole('button', { name: /^TRY AGAIN IN/ })).toBeVisible();
});

const RETRIES = {
  alert: (props) => render(<ErrorAlert {...props} />),
  'retry button': (props) => render(<RetryButton {...props}>Try again</RetryButton>),
  toast: ({ error, onRetry }) => {
    render(<ErrorToaster />);
    act(() => void showErrorToast(error, { onRetry }));
  },
};

it.each(Object.keys(RETRIES))('a translated %s counts down and shows progress', async (name) => {
  translatePage();
  const onRetry = vi.fn(() => deferred().promise);
  RETRIES[name]({ error: outage({ retryAfterMs: 1000 }), onRetry });
  await screen.findByRole('button', { name: /^try again in 1 second$/i });

  await userEvent.click(await screen.findByRole('button', { name: 'TRY AGAIN' }));
  expect(onRetry).toHaveBeenCalledOnce();
  expect(button('TRY AGAIN')).toHaveAttribute('aria-busy', 'true');
});

it('a translated alert confirms a copy, and takes that back for another id', async () => {
  translatePage();
  const { rerender } = render(<ErrorAlert error={outage()} />);
  await userEvent.click(await screen.findByText('DETAILS'));
  await userEvent.click(button('COPY REPORT'));
  await screen.findByText('COPIED');

  rerender(<ErrorAlert error={outage({ requestId: 'req-2' })} />);
  expect(screen.queryByText('COPIED')).toBeNull();
  await userEvent.click(button('Copy request ID'));
  await screen.findByText('COPIED');
  expect(await navigator.clipboard.readText()).toBe('req-2');
});

it('a translated toast counts its repeats', async () => {
  translatePage();
  render(<ErrorToaster />);
  act(() => void showErrorToast(outage()));
  for (const count of [2, 3]) {
    act(() => void showErrorToast(outage()));
    expect(await screen.findByText(`HAPPENED ${count} TIMES`)).toBeVisible();
  }
});
