import { render } from '@testing-library/react';
import { createFetch, ErrorAlert } from 'react-error-envelope';
import { expect, it, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button } from './reader';
import { answer, invalid, outage } from './replies';

const SEATS = '/api/seats';
const seatLimit = (details) => ({
  status: 403,
  body: { error: { code: 'SEAT_LIMIT', message: 'All seats are in use.', details } },
});

/** What an app's translation library does. `App` takes a `locale`, and has German and English. */
export function testTexts(App) {
  const alert = page.getByRole('alert');

  async function show(reply) {
    await answer(SEATS, reply);
    const error = await createFetch()(SEATS).catch((thrown) => thrown);
    const inLocale = (locale) => (
      <App locale={locale}>
        <ErrorAlert error={error} onRetry={() => {}} />
      </App>
    );
    const { rerender } = render(inLocale('de'));
    return { switchTo: (locale) => rerender(inLocale(locale)) };
  }

  it.each([
    [1, 'Ihr Tarif hat einen Platz.'],
    [1200, 'Ihr Tarif hat 1.200 Plätze.'],
  ])('words a code with the app’s text, for a limit of %i', async (limit, sentence) => {
    await show(seatLimit({ limit }));
    await expect.element(alert).toHaveTextContent('Keine Plätze mehr frei');
    await expect.element(alert).toHaveTextContent(sentence);
  });

  it('follows a change of language', async () => {
    const { switchTo } = await show(seatLimit({ limit: 5 }));
    switchTo('en');
    await expect.element(alert).toHaveTextContent('Your plan has 5 seats.');
  });

  it('has the kit’s German where the app has no text, beside the app’s label', async () => {
    await show(outage);
    await expect.element(alert).toHaveTextContent('Dienst nicht verfügbar');
    await expect.element(button('Noch einmal')).toBeVisible();
  });

  it('names a field, and words its rule with the limit', async () => {
    await show(invalid({ password: ['String must contain at least 8 character(s)'] }));
    await expect.element(alert).toHaveTextContent(/Kennwort.*Bitte 8 Zeichen oder mehr\./);
  });

  it('shows no raw text where the server left out a value', async () => {
    vi.mocked(console.error).mockImplementation(() => {});
    await show(seatLimit({}));
    await expect.element(alert).toHaveTextContent('All seats are in use.');
    await expect.element(alert).not.toHaveTextContent(/plural|SEAT_LIMIT/);

    expect(console.error).toHaveBeenCalled();
    vi.mocked(console.error).mockClear();
  });
}
