import { render } from '@testing-library/react';
import { ErrorToaster } from 'react-error-envelope';
import useSWR, { SWRConfig } from 'swr';
import { describe, expect, it } from 'vitest';
import { REST, testData, toasts } from '../support/data-suite';
import { settle } from '../support/reader';
import { answer, countOf, forbidden, ok, outage, rateLimit } from '../support/replies';
import { swrConfig } from './config';
import { Invoices } from './invoices';

const UNREAD = REST.paths.unshown;

function createApp(children, errorRetryInterval = 60_000) {
  const freshCache = { provider: () => new Map(), revalidateOnFocus: false };
  return (
    <SWRConfig value={{ ...swrConfig, ...freshCache, errorRetryInterval }}>
      {children}
      <ErrorToaster />
    </SWRConfig>
  );
}

function Unread() {
  useSWR(UNREAD);
  return null;
}

testData({ ...REST, createApp, Invoices, Unread });

describe('retries that SWR makes by itself', () => {
  async function open(reply) {
    await answer(UNREAD, reply);
    render(createApp(<Unread />, 10));
    await expect.element(toasts()).toBeVisible();
  }

  it.each([
    ['three times after an outage', outage, 4],
    ['never after a refusal', forbidden, 1],
  ])('come %s, with one toast', async (_, reply, requests) => {
    await open(reply);
    await expect.poll(() => countOf(UNREAD)).toBe(requests);
    await settle();
    expect(await countOf(UNREAD)).toBe(requests);
    expect(toasts().elements()).toHaveLength(1);
  });

  it('wait for Retry-After, and take the toast away when they succeed', async () => {
    await open(rateLimit);
    await answer(UNREAD, ok);
    expect(await countOf(UNREAD)).toBe(1);

    await expect.poll(() => countOf(UNREAD)).toBe(2);
    await expect.element(toasts(), { timeout: 2000 }).not.toBeInTheDocument();
  });
});
