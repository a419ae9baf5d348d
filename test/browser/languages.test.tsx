import { render, screen, within } from '@testing-library/react';
import { ApiError, ErrorAlert, ErrorProvider, RetryButton } from 'react-error-envelope';
import { afterEach, expect, it } from 'vitest';
import { cdp } from 'vitest/browser';

// As text, so that no language's module is loaded before the kit asks for it.
const files = import.meta.glob('../../locales/*.json', { query: '?raw', import: 'default' });
const LANGUAGES = Object.entries(files).map(([path, read]) => [
  /([\w-]+)\.json/.exec(path)[1],
  read,
]);

async function blockRequests(urls) {
  await cdp().send('Network.enable');
  await cdp().send('Network.setBlockedURLs', { urls });
}
afterEach(() => blockRequests([]));

const outage = new ApiError('', { status: 503 });

function Failures() {
  const fields = [{ path: 'pin', message: 'String must contain at least 21 character(s)' }];
  const errors = {
    reason: new ApiError('', { status: 402, code: 'card_declined' }),
    rule: new ApiError('', { status: 422, fields }),
    countdown: new ApiError('', { status: 429, retryAfterMs: 45 * 60_000 }),
  };
  return Object.entries(errors).map(([name, error]) => (
    <ErrorAlert key={name} data-testid={name} error={error} onRetry={() => {}} />
  ));
}

it.each(LANGUAGES)(
  'shows a reason, a rule and a countdown in %s with the network cut',
  async (language, read) => {
    const texts = JSON.parse(await read());
    const page = (content) => <ErrorProvider language={language}>{content}</ErrorProvider>;
    const { rerender } = render(page(<RetryButton error={outage} onRetry={() => {}} />));
    await screen.findByRole('button', { name: texts.labels.retry }, { timeout: 20_000 });

    await blockRequests(['http://*']);
    await expect(fetch('/')).rejects.toThrow();
    rerender(page(<Failures />));

    const number = (value) => value.toLocaleString(language);
    const form = new Intl.PluralRules(language).select(21);
    const rule = texts.fields[`minLength_${form}`].replace('{{count, number}}', number(21));
    const when = new Intl.RelativeTimeFormat(language).format(45, 'minute');
    const countdown = texts.labels.retryIn.replace('{{when}}', when);

    const textOf = (name) => screen.getByTestId(name).textContent;
    expect(textOf('reason')).toContain(texts.reasons.card_declined.description);
    expect(textOf('rule')).toContain(rule);
    expect(within(screen.getByTestId('countdown')).getAllByRole('button')[0].textContent).toBe(
      countdown,
    );
  },
);
