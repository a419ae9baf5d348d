import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { lazy, Suspense } from 'react';
import { ErrorBoundary as Outer } from 'react-error-boundary';
import { ErrorBoundary } from 'react-error-envelope';
import { beforeEach, expect, it, vi } from 'vitest';
import { outage, Throw } from '../../support/failures';

const throwing = (value, props = {}) => (
  <ErrorBoundary {...props}>
    <Throw value={value} />
  </ErrorBoundary>
);
const withDigest = (digest) => Object.assign(new Error('From the framework'), { digest });

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

it('renders its children with no wrapper', () => {
  expect(render(<ErrorBoundary>Fine</ErrorBoundary>).container.innerHTML).toBe('Fine');
});

it.each([[null], [undefined], [0], [new TypeError('x is undefined')]])(
  'gives a thrown %s a proper message and a retry',
  (value) => {
    render(throwing(value));
    expect(screen.getByRole('alert')).toHaveTextContent(/^Something went wrong Try again\./);
    expect(screen.getByRole('button', { name: 'Try again' })).toBeVisible();
  },
);

it('runs onReset, then renders its children again', async () => {
  let failure = outage();
  const Page = () => (failure ? <Throw value={failure} /> : 'Back again');
  render(
    <ErrorBoundary onReset={() => (failure = undefined)}>
      <Page />
    </ErrorBoundary>,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByText('Back again')).toBeVisible();
});

it('clears when one of its resetKeys changes', () => {
  const { rerender } = render(throwing(outage(), { resetKeys: ['/a'] }));
  rerender(<ErrorBoundary resetKeys={['/a']}>Next page</ErrorBoundary>);
  expect(screen.queryByText('Next page')).toBeNull();
  rerender(<ErrorBoundary resetKeys={['/b']}>Next page</ErrorBoundary>);
  expect(screen.getByText('Next page')).toBeVisible();
});

it.each([null, false, '/a'])('takes resetKeys of %j for one key', (resetKeys) => {
  const { rerender } = render(throwing(outage(), { resetKeys }));
  rerender(<ErrorBoundary resetKeys={resetKeys}>Next page</ErrorBoundary>);
  expect(screen.getByRole('alert')).toBeVisible();
  rerender(<ErrorBoundary resetKeys="/b">Next page</ErrorBoundary>);
  expect(screen.getByText('Next page')).toBeVisible();
});

it('offers a reload, not a retry, for a lazy route whose file is gone', async () => {
  const Route = lazy(() => Promise.reject(new TypeError('Importing a module script failed.')));
  render(
    <ErrorBoundary>
      <Suspense>
        <Route />
      </Suspense>
    </ErrorBoundary>,
  );
  expect(await screen.findByRole('button', { name: 'Reload page' })).toBeVisible();
  expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
});

it('gives a fallback the parsed error and a reset', async () => {
  const onReset = vi.fn();
  const fallback = ({ error, reset }) => <button onClick={reset}>{error.code}</button>;
  render(throwing({ error: { code: 'NOT_FOUND', message: 'No.' } }, { fallback, onReset }));
  await userEvent.click(screen.getByRole('button', { name: 'NOT_FOUND' }));
  expect(onReset).toHaveBeenCalledExactlyOnceWith();
});

it('shows the first error when the fallback throws', () => {
  render(throwing(outage(), { fallback: ({ error }) => error.missing.property }));
  expect(screen.getByRole('alert')).toHaveTextContent('Service unavailable');
});

it.each([
  ['a redirect', throwing(withDigest('NEXT_REDIRECT;replace;/home;307;'))],
  ['not found', throwing(withDigest('NEXT_HTTP_ERROR_FALLBACK;404'))],
  ['a wrapped redirect', throwing(new Error('Wrapped', { cause: withDigest('NEXT_REDIRECT;') }))],
  [
    'a redirect from its fallback',
    throwing(outage(), { fallback: () => <Throw value={withDigest('NEXT_REDIRECT;')} /> }),
  ],
])('lets %s pass through', (_, page) => {
  render(<Outer fallback="The framework took over">{page}</Outer>);
  expect(screen.getByText('The framework took over')).toBeVisible();
});

it('shows the digest of a server’s crash as the reference', () => {
  render(throwing(withDigest('2847561930')));
  expect(screen.getByText('2847561930')).toBeVisible();
});
