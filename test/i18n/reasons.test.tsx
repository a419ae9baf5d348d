import { render, screen } from '@testing-library/react';
import { ErrorAlert, ErrorProvider, parseError } from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import en from 'react-error-envelope/locales/en.json';
import { describe, expect, it } from 'vitest';
import { REASONS } from '../../src/core/meaning/reasons/table';
import { errorFor } from '../core/meaning/respond';

const handler = () => {};
const ACTIONS = ['retry', 'signIn', 'upgrade', 'refetch', 'reload'];

/** What a reader sees outside Details, in an app that has given every handler. */
function see(error, settings = {}) {
  const { container, unmount } = render(
    <ErrorProvider locales={{ de }} onSignIn={handler} onUpgrade={handler} {...settings}>
      <ErrorAlert error={error} onRetry={handler} onRefetch={handler} />
    </ErrorProvider>,
  );
  const seen = {
    title: container.querySelector('.ree-title').textContent,
    description: container.querySelector('.ree-description').textContent,
    actions: ACTIONS.filter((action) =>
      screen.queryByRole('button', { name: new RegExp(`^${en.labels[action]}`) }),
    ),
    details: container.querySelector('details')?.textContent,
    listed: screen.queryAllByRole('listitem').map((item) => item.textContent),
  };
  unmount();
  return seen;
}

const german = { language: 'de' };

it('says that a password is wrong, and offers no sign-in', () => {
  expect(see(errorFor('401 unauthorized | That password is wrong.'))).toMatchObject({
    title: 'Sign-in failed',
    description: 'That password is wrong.',
    actions: [],
  });
});

it('says that an upload is too large, where a proxy sent only its page', () => {
  const page = '<html><body><h1>413 Request Entity Too Large</h1></body></html>';
  const error = parseError(page, { status: 413, headers: { 'content-type': 'text/html' } });
  expect(see(error)).toMatchObject({ ...en.reasons.too_large, actions: [] });
});

it.each(Object.entries(REASONS))('words %s, with the button that helps', (reason, entry) => {
  const error = errorFor('400', { reason, retryable: entry.action === 'retry' });
  const { title, description, actions } = see(error);
  expect(title).not.toBe(en.kinds.invalid.title);
  expect(description).not.toBe(en.kinds.invalid.description);
  expect(actions).toEqual(entry.action ? [entry.action] : []);
});

describe('the server’s sentence', () => {
  it('gives way to the kit’s text if it is stock', () => {
    const error = errorFor('401 Invalid email or password');
    expect(see(error)).toMatchObject(en.reasons.wrong_credentials);
    expect(see(error, german)).toMatchObject(de.reasons.wrong_credentials);
  });

  it('stays for a reader of its language if it is stock but names the thing', () => {
    const error = errorFor('409 This slug is already taken.');
    expect(see(error).description).toBe('This slug is already taken.');
    expect(see(error, german)).toMatchObject(de.reasons.already_exists);
  });

  it('moves to Details if it is technical', () => {
    expect(see(errorFor('401 jwt malformed'))).toMatchObject({
      ...en.codes.sessionExpired,
      details: expect.stringContaining('jwt malformed'),
    });
  });

  it.each(['503 Payouts are paused today.', '403 account_locked | Locked until 14:00.'])(
    'stays for every reader if it is the app’s own: %s',
    (line) => {
      const error = errorFor(line);
      expect(see(error).description).toBe(error.serverMessage);
      expect(see(error, german).description).toBe(error.serverMessage);
    },
  );

  it('gives way, in another language only, to a text for the very code', () => {
    const error = errorFor('409 OUT_OF_STOCK | The blue mug is gone.');
    expect(see(error).description).toBe('The blue mug is gone.');
    expect(see(error, german)).toMatchObject({
      ...de.reasons.out_of_stock,
      details: expect.stringContaining('The blue mug is gone.'),
    });
  });

  it('is shown without a code that leads it', () => {
    const error = errorFor('400 SEAT_LIMIT : Teams of five at most.');
    expect(see(error).description).toBe('Teams of five at most.');
  });

  it('is withheld on a plain 500, but gives the reason', () => {
    expect(see(errorFor('500 Tenant 7 already exists in shard B'))).toMatchObject({
      ...en.reasons.already_exists,
      actions: [],
    });
  });

  it('gives the kind’s text where the status is a catch-all', () => {
    expect(see(errorFor('400 Permission denied'))).toMatchObject(en.kinds.forbidden);
    expect(see(errorFor('400 TOO_MANY_ATTEMPTS_TRY_LATER'))).toMatchObject(en.kinds.rate_limited);
  });

  it('is worded by its rule if it is a validator’s', () => {
    const error = errorFor('400 Title is required.');
    expect(see(error).description).toBe('Title is required.');
    expect(see(error, german).description).toBe(`Title: ${de.fields.required}`);
  });

  it('is not listed again if it is a form’s lone message and says only the reason', () => {
    const formErrors = ['Unable to log in with provided credentials.'];
    expect(see(errorFor('400', { formErrors }), german)).toMatchObject({
      ...de.reasons.wrong_credentials,
      listed: [],
      details: expect.stringContaining(formErrors[0]),
    });
  });
});

describe('an app’s texts', () => {
  const error = errorFor('402 E7 | Your card was declined by the Bank of Atlantis.');

  it('are found by the code, then by the reason', () => {
    const messages = {
      en: {
        E7: 'For the code.',
        card_declined: { title: 'No luck', description: 'For the reason.' },
      },
    };
    expect(see(error, { messages })).toMatchObject({
      title: 'No luck',
      description: 'For the code.',
    });
    expect(see(error, { messages: { en: { card_declined: 'Ours.' } } }).description).toBe('Ours.');
  });

  it('word a reason of the app’s own, which otherwise acts as its kind', () => {
    const own = errorFor('402', { reason: 'seat_limit' });
    expect(see(own)).toMatchObject({ ...en.kinds.payment_required, actions: ['upgrade'] });
    expect(see(own, { messages: { en: { seat_limit: 'No seats.' } } }).description).toBe(
      'No seats.',
    );
  });

  it('keep a reader in a language that has no texts for reasons', () => {
    const settings = { language: 'lb', locales: { lb: { kinds: de.kinds, codes: de.codes } } };
    expect(see(errorFor('413'), settings)).toMatchObject(de.kinds.invalid);
    expect(see(errorFor('401 Bad credentials'), settings)).toMatchObject(de.codes.wrongCredentials);
  });
});

describe('words and buttons agree', () => {
  it('for a failure that the server says will last', () => {
    expect(see(errorFor('503', { retryable: false }))).toMatchObject({
      ...en.codes.noRetry,
      actions: [],
    });
  });

  it('for a business rule on a 409', () => {
    expect(see(errorFor('409 The order has been shipped.')).title).toBe(en.codes.refused.title);
  });

  it('for a conflict over an idempotency key', () => {
    expect(see(errorFor('409 idempotency_error'))).toMatchObject({
      ...en.codes.keyMismatch,
      actions: [],
    });
  });

  it('for fields that are taken', () => {
    const fields = [{ path: 'email', message: 'In use.', rule: 'taken' }];
    expect(see(errorFor('409', { fields }))).toMatchObject({ ...en.codes.validation, actions: [] });
  });

  it('for a feature that the server lacks', () => {
    expect(see(errorFor('501'))).toMatchObject({ ...en.codes.notImplemented, actions: ['retry'] });
  });

  it('for a token that is no session’s', () => {
    expect(see(errorFor('400 invalid_token'))).toMatchObject({ ...en.kinds.invalid, actions: [] });
  });

  it('for a lock that ends', () => {
    expect(see(errorFor('429 account_locked')).actions).toEqual([]);
    expect(see(errorFor('429 account_locked', { retryAfterMs: 0 })).actions).toEqual(['retry']);
  });

  it('for a quota that money can raise', () => {
    expect(see(errorFor('402 quota_exceeded')).actions).toEqual(['upgrade']);
  });
});

it('blames the plan for a 402 only where the app’s own sentence does', () => {
  expect(see(errorFor('402 The March invoice is still open.')).title).toBe(en.codes.refused.title);
  expect(see(errorFor('402 Teams come with Pro.')).title).toBe(en.kinds.payment_required.title);
});
