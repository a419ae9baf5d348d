import { render, renderHook, screen } from '@testing-library/react';
import {
  ApiError,
  ErrorAlert,
  ErrorProvider,
  parseError,
  useErrorText,
} from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import en from 'react-error-envelope/locales/en.json';
import he from 'react-error-envelope/locales/he.json';
import ru from 'react-error-envelope/locales/ru.json';
import { describe, expect, it } from 'vitest';
import { KNOWN_CODES } from '../../stories/support/known-codes';

const SENTENCE = 'The server says so.';
const failure = (code, status, more = {}) => new ApiError(SENTENCE, { code, status, ...more });
const locales = { de, ru };

function textOf(error, settings = {}) {
  const wrapper = (props) => <ErrorProvider locales={locales} {...settings} {...props} />;
  return renderHook(() => useErrorText(error), { wrapper }).result.current;
}

function showAlert(error, settings = {}) {
  render(
    <ErrorProvider locales={locales} {...settings}>
      <ErrorAlert error={error} onRetry={() => {}} />
    </ErrorProvider>,
  );
}

describe('which description wins', () => {
  it('is first the app’s text for the code', () => {
    const messages = { en: { NOT_FOUND: 'Gone for good.' } };
    expect(textOf(failure('NOT_FOUND', 404), { messages })).toEqual({
      title: 'Not found',
      description: 'Gone for good.',
    });
  });

  it('is the server’s sentence for a broad code, if the reader can read it', () => {
    expect(textOf(failure('NOT_FOUND', 404)).description).toBe(SENTENCE);
    expect(textOf(failure('NOT_FOUND', 404), { language: 'de' })).toEqual(de.kinds.not_found);
  });

  it('takes the server’s language from Content-Language, else from the provider', () => {
    const german = { language: 'de-AT', serverLanguage: 'de' };
    const answer = (headers) =>
      parseError({ error: { code: 'NOT_FOUND', message: SENTENCE } }, { status: 404, headers });

    expect(textOf(answer({}), german).description).toBe(SENTENCE);
    expect(textOf(answer({ 'content-language': 'fr' }), german)).toEqual(de.kinds.not_found);
    expect(textOf(answer({ 'content-language': 'de-CH' }), { language: 'de' }).description).toBe(
      SENTENCE,
    );
  });

  it('is the kit’s text for a precise code with a stock sentence, or with field errors', () => {
    const fields = [{ path: 'email', message: 'Taken.' }];
    expect(textOf(new ApiError('Forbidden.', { code: 'SCOPE_DENIED', status: 403 }))).toEqual(
      en.codes.scopeDenied,
    );
    expect(textOf(failure('validation_error', 422, { fields }))).toEqual(en.codes.validation);
  });

  it.each(['app_error', 'SEAT_LIMIT', 'http_400'])('is the marked sentence for %s', (code) => {
    showAlert(failure(code, 400), { language: 'de' });
    expect(screen.getByText(SENTENCE)).toBeVisible();
    expect(screen.getByText(SENTENCE)).toHaveAttribute('lang', 'en');
  });

  it.each([
    ['a crash with no code', new ApiError('plan is null', { status: 500 }), 'server'],
    [
      'a redacted sentence',
      new ApiError('No /home/deploy/app/a.json', { code: 'X', status: 403 }),
      'forbidden',
    ],
    ['a bug', new TypeError('x is not a function'), 'unexpected'],
  ])('is the kind’s text for %s', (_, error, kind) => {
    expect(textOf(error)).toEqual(en.kinds[kind]);
  });

  it('mentions the request id only where there is one', () => {
    expect(textOf(failure('INTERNAL', 500, { requestId: 'r' })).description).toMatch(/request ID/);
    expect(textOf(failure('INTERNAL', 500)).description).not.toMatch(/request ID/);
  });

  it.each(KNOWN_CODES.filter((code) => code !== 'app_error'))('is the kit’s own for %s', (code) => {
    const error = parseError({ error: { code, message: SENTENCE } });
    const { title, description } = textOf(error, { language: 'ru' });
    expect(title).toMatch(/\p{sc=Cyrillic}/u);
    expect(description).toMatch(/\p{sc=Cyrillic}/u);
  });

  it.each([{}, { en: { LONG: '{{details.long}}' } }])('is cut at 1,000 characters', (messages) => {
    const long = 'word '.repeat(400);
    const error = new ApiError(long, { code: 'LONG', status: 403, details: { long } });
    expect(textOf(error, { messages }).description).toBe(`${long.slice(0, 999)}…`);
  });

  it('is empty where there is nothing to show', () => {
    expect(textOf(null)).toEqual({ title: '', description: '' });
  });
});

describe('an app’s messages', () => {
  it.each(['plan.limit:seats', 'constructor', '__proto__', 'title', 'a.title'])(
    'treat %s as an ordinary code',
    (code) => {
      const messages = { en: { [code]: { title: 'Ours', description: 'Our words.' } } };
      expect(textOf(failure(code, 403), { messages })).toEqual({
        title: 'Ours',
        description: 'Our words.',
      });
      expect(textOf(failure(code, 403), { messages: { en: { a: { title: 'Other' } } } })).toEqual({
        title: 'Access denied',
        description: SENTENCE,
      });
    },
  );

  it('take values from details as they were sent', () => {
    const messages = { en: { LIMIT: 'At most {{details.limit}} for {{details.team}}.' } };
    const details = { limit: 5, team: 'A/B & O’Neil {{details.limit}} $t(x)' };
    expect(textOf(failure('LIMIT', 403, { details }), { messages }).description).toBe(
      `At most 5 for ${details.team}.`,
    );
  });

  it.each([
    [undefined, SENTENCE],
    [null, SENTENCE],
    [{ seats: 5 }, SENTENCE],
    [[{ seats: 5 }], SENTENCE],
    [0, 'At most 0.'],
    [[1, 2], 'At most 1,2.'],
  ])('give way unless a value that they need can be printed: %j', (limit, expected) => {
    const messages = { en: { LIMIT: 'At most {{details.limit}}.' } };
    const error = failure('LIMIT', 403, { details: { limit } });
    expect(textOf(error, { messages }).description).toBe(expected);
  });

  it('are found by region first, however the tag is written', () => {
    const messages = { de: { A: 'Januar', B: 'Februar' }, de_at: { A: 'Jänner' } };
    expect(textOf(failure('A', 400), { messages, language: 'de-AT' }).description).toBe('Jänner');
    expect(textOf(failure('B', 400), { messages, language: 'de-AT' }).description).toBe('Februar');
  });

  it('in English do not beat the kit’s text in the reader’s language', () => {
    const messages = { en: { SCOPE_DENIED: 'Ours.' } };
    const error = failure('SCOPE_DENIED', 403);
    expect(textOf(error, { messages, language: 'de' })).toEqual(de.codes.scopeDenied);
    expect(textOf(error, { messages, language: 'sw' }).description).toBe('Ours.');
  });
});

describe('the kit’s own words', () => {
  const many = (count) =>
    new ApiError('', {
      status: 422,
      fields: Array.from({ length: 50 + count }, (_, n) => ({ path: `f${n}`, message: 'No.' })),
    });

  it.each([
    [1, 'one'],
    [3, 'few'],
    [5000, 'many'],
  ])('count %i in the right plural form, with Intl’s digits', (count, form) => {
    showAlert(many(count), { language: 'ru' });
    const expected = ru.labels[`andMore_${form}`].replace(/{{.*}}/, count.toLocaleString('ru'));
    expect(screen.getByRole('alert').textContent).toContain(expected);
  });

  it('can be replaced, and fall back for a plural form that the app left out', () => {
    const labels = { en: { details: 'More', andMore_other: 'plus {{count}}' } };
    showAlert(many(1), { labels });
    expect(screen.getByText('More')).toBeVisible();
    // From version 27, i18next itself falls back to the `_other` form.
    expect(screen.getByText(/^(and 1 more|plus 1)$/)).toBeVisible();
  });

  it.each([
    [90_000, 'Try again in 90 seconds'],
    [120_000, 'Try again in 2 minutes'],
    [3 * 3_600_000, 'Try again in 3 hours'],
  ])('say a wait of %i ms', (retryAfterMs, name) => {
    showAlert(failure('rate_limited', 429, { retryAfterMs, receivedAt: Date.now() + 60_000 }));
    expect(screen.getByRole('button', { name })).toBeVisible();
  });

  it('say a Hebrew wait of two hours in words alone', () => {
    showAlert(failure('rate_limited', 429, { retryAfterMs: 7_200_000 }), {
      language: 'he',
      locales: { he },
    });
    expect(screen.getByRole('button', { name: /בעוד שעתיים$/ })).toBeVisible();
  });
});
