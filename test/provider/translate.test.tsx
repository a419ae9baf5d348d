import { render, screen } from '@testing-library/react';
import { ApiError, ErrorAlert, ErrorProvider } from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { expect, it, vi } from 'vitest';

const details = { limit: 5, team: 'Ops', isTrial: true, roles: ['a', 'b'], owner: { id: 1 } };
const seatLimit = new ApiError('', { code: 'SEAT_LIMIT', status: 403, retryable: true, details });

const alert = (settings, error = seatLimit) => (
  <ErrorProvider language="de" locales={{ de }} {...settings}>
    <ErrorAlert error={error} onRetry={() => {}} />
  </ErrorProvider>
);
const from = (texts) => (key) => texts[key];

it('takes a title, a description and a label from the app’s library', () => {
  const translate = from({
    'errors.SEAT_LIMIT.title': 'Kein Platz frei',
    'errors.SEAT_LIMIT.description': 'Entfernen Sie ein Mitglied.',
    'errorLabels.retry': 'Nochmal',
  });
  render(alert({ translate }));
  expect(screen.getByText('Kein Platz frei')).toHaveAttribute('lang', 'de');
  expect(screen.getByText('Entfernen Sie ein Mitglied.')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Nochmal' })).toBeVisible();
});

it('takes a bare text for the description, and leaves its braces alone', () => {
  render(alert({ translate: from({ 'errors.SEAT_LIMIT': 'Voll {{details.team}}' }) }));
  expect(screen.getByText('Voll {{details.team}}')).toBeVisible();
  expect(screen.getByText(de.kinds.forbidden.title)).toBeVisible();
});

it('gives the members of details as flat values', () => {
  const translate = vi.fn();
  render(alert({ translate }));
  expect(translate).toHaveBeenCalledWith('errors.SEAT_LIMIT.description', {
    limit: 5,
    team: 'Ops',
    isTrial: 'true',
    roles: 'a, b',
  });
});

it('asks for a field’s name, and for its rule with the limits', () => {
  const fields = [{ path: 'billing.zip', message: 'Must be at least 5 characters' }];
  const translate = (key, { min }) =>
    ({ 'fieldNames.billing.zip': 'PLZ', 'fieldErrors.minLength': `Ab ${min} Zeichen.` })[key];
  render(alert({ translate }, new ApiError('', { status: 422, fields })));
  expect(screen.getByRole('listitem')).toHaveTextContent(/^PLZ Ab 5 Zeichen\.$/);
});

it.each([
  ['nothing', () => undefined],
  ['the key', (key) => key],
  ['an empty text', () => ''],
  ['something that is no text', () => ({ title: 'Nein' })],
])('uses the kit’s text where the library answers with %s', (_, translate) => {
  render(alert({ translate }));
  expect(screen.getByText(de.kinds.forbidden.title)).toBeVisible();
  expect(screen.getByRole('button', { name: de.labels.retry })).toBeVisible();
});

it('shows the failure though the library throws, and logs that once', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const bug = new Error('No such message');
  const translate = () => {
    throw bug;
  };
  render(alert({ translate }));
  expect(screen.getByText(de.kinds.forbidden.title)).toBeVisible();
  expect(logged.mock.calls).toEqual([[bug]]);
});

it('lets a prop win, and follows a new function', () => {
  const messages = { de: { SEAT_LIMIT: { title: 'Vom Prop' } } };
  const { rerender } = render(alert({ messages, translate: () => 'Eins' }));
  expect(screen.getByRole('alert')).toHaveTextContent('Vom Prop Eins');
  rerender(alert({ messages, translate: () => 'Zwei' }));
  expect(screen.getByRole('alert')).toHaveTextContent('Vom Prop Zwei');
});
