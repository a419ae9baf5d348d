import { render } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { createFetch, showErrorToast } from 'react-error-envelope';
import { beforeEach, describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { button, settle, sitOutCountdown, words } from './reader';
import { answer, countOf, forbidden, invalid, ok, outage, rateLimit } from './replies';

const REPORT = '/api/report';
const load = () => createFetch()(REPORT);

function Report({ Notice }) {
  const [error, setError] = useState();
  const reload = () => load().then(() => setError(undefined), setError);
  useEffect(() => void reload(), []);
  return <Notice error={error} onRetry={reload} />;
}

/** What an alert in an app's own look does. */
export function testNotice(Notice) {
  async function show(reply) {
    await answer(REPORT, reply);
    render(<Report Notice={Notice} />);
  }

  describe('the alert', () => {
    it('words an outage, and keeps focus through a retry that fails', async () => {
      await show(outage);
      await expect.element(page.getByRole('alert')).toHaveTextContent('Service unavailable');

      await button('Try again').click();
      await expect.element(page.getByText('req-2')).toBeVisible();
      await expect.element(button('Try again')).toHaveFocus();

      await answer(REPORT, ok);
      await button('Try again').click();
      await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
      expect(await countOf(REPORT)).toBe(3);
    });

    it('offers no retry where none can help', async () => {
      await show(forbidden);
      await expect.element(page.getByRole('alert')).toHaveTextContent('Access denied');
      await expect.element(page.getByRole('button')).not.toBeInTheDocument();
    });

    it('lists field messages', async () => {
      await show(invalid({ period: ['Pick a month that has ended.'] }));
      await expect.element(page.getByRole('alert')).toHaveTextContent('Period: Pick a month');
    });

    it('counts down to a retry', async () => {
      await show(rateLimit);
      await sitOutCountdown(REPORT);
      await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
    });
  });
}

/** What an app's own toaster does behind `ErrorToastAdapter`. */
export function testToaster(toaster, { closeLabel }) {
  async function fail(reply) {
    await answer(REPORT, reply);
    await load().catch((error) => showErrorToast(error, { onRetry: load }));
  }

  describe('the toaster', () => {
    beforeEach(() => void render(toaster));

    it('stays through a retry that fails, and goes with one that succeeds', async () => {
      await fail(outage);
      await button('Try again').click();
      await expect.element(page.getByText('req-2')).toBeVisible();
      await settle();
      expect(words('Service unavailable').elements()).toHaveLength(1);

      await answer(REPORT, ok);
      await button('Try again').click();
      await expect.element(words('Service unavailable')).not.toBeInTheDocument();
      expect(await countOf(REPORT)).toBe(3);
    });

    it('shows repeats once, and shows the failure anew after it was closed', async () => {
      await fail(outage);
      await fail(outage);
      await expect.element(page.getByText('req-2')).toBeVisible();
      expect(words('Service unavailable').elements()).toHaveLength(1);

      await button(closeLabel).click();
      await expect.element(words('Service unavailable')).not.toBeInTheDocument();
      await fail(outage);
      await expect.element(page.getByText('req-3')).toBeVisible();
    });

    it('lists field messages', async () => {
      await fail(invalid({ period: ['Pick a month that has ended.'] }));
      await expect.element(page.getByText(/Period: Pick a month/)).toBeVisible();
    });

    it('counts down to a retry', async () => {
      await fail(rateLimit);
      await sitOutCountdown(REPORT);
      await expect.element(words('Too many requests')).not.toBeInTheDocument();
    });
  });
}
