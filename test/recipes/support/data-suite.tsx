import 'react-error-envelope/styles.css';
import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { button, settle, sitOutCountdown, words } from './reader';
import { answer, countOf, forbidden, ok, outage, proxyPage, rateLimit } from './replies';

export const INVOICES = [{ id: '7', customer: 'Northwind' }];

export const REST = {
  paths: { read: '/api/invoices', write: '/api/invoices/7/archive', unshown: '/api/unread' },
  replies: { list: { body: INVOICES }, empty: { body: [] }, done: ok, outage, forbidden },
};

export const toasts = () => page.getByRole('region').getByRole('group', { name: /./ });

/**
 * What every list of invoices does, whatever loads it. `createApp` wraps a page in the recipe's
 * providers, and `Unread` loads something and shows no error of its own.
 */
export function testData({ createApp, Invoices, Unread, paths, replies, findToasts = toasts }) {
  const alert = page.getByRole('alert');

  async function open(reply) {
    await answer(paths.read, reply);
    render(createApp(<Invoices />));
  }

  async function archive(reply) {
    await open(replies.list);
    await expect.element(button('Archive')).toBeVisible();
    await answer(paths.write, reply);
    await button('Archive').click();
  }

  it.each([
    ['an outage', replies.outage],
    ['a proxy’s page', proxyPage],
  ])('shows %s on the page, and not in a toast too', async (_, reply) => {
    await open(reply);
    await expect.element(alert).toHaveTextContent('Service unavailable');
    await settle();
    expect(findToasts().elements()).toEqual([]);
    expect(await countOf(paths.read)).toBe(1);
  });

  it('words a dropped connection', async () => {
    await open({ isDropped: true });
    await expect.element(alert).toHaveTextContent('Can’t reach the server');
  });

  it('keeps focus through a retry that fails, and shows the list after one that succeeds', async () => {
    await open(replies.outage);
    await button('Try again').click();
    await expect.element(words('req-2')).toBeVisible();
    await expect.element(button('Try again')).toHaveFocus();
    await settle();
    expect(findToasts().elements()).toEqual([]);

    await answer(paths.read, replies.list);
    await button('Try again').click();
    await expect.element(page.getByText('Northwind')).toBeVisible();
    await expect.element(words('Service unavailable')).not.toBeInTheDocument();
    expect(await countOf(paths.read)).toBe(3);
  });

  it('offers no retry where none can help', async () => {
    await open(replies.forbidden);
    await expect.element(alert).toHaveTextContent('Access denied');
    await expect.element(button('Try again')).not.toBeInTheDocument();
  });

  it('counts down to a retry', async () => {
    await open(rateLimit);
    await sitOutCountdown(paths.read, replies.list);
    await expect.element(page.getByText('Northwind')).toBeVisible();
  });

  it('toasts a failure that the page does not show', async () => {
    await answer(paths.unshown, replies.outage);
    render(createApp(<Unread />));
    await expect.element(findToasts()).toHaveTextContent('Service unavailable');
  });

  it('says which write failed in one toast, which retries it', async () => {
    await archive(replies.outage);
    await expect.element(findToasts()).toHaveTextContent(/Couldn’t archive.*Service unavailable/);

    await button('Try again').click();
    await expect.element(findToasts()).toHaveTextContent(/Couldn’t archive.*req-2/);
    await settle();
    expect(findToasts().elements()).toHaveLength(1);
    expect(await countOf(paths.write)).toBe(2);

    await answer(paths.write, replies.done);
    await answer(paths.read, replies.empty);
    await button('Try again').click();
    await expect.element(page.getByText('Northwind')).not.toBeInTheDocument();
    await expect.element(findToasts()).not.toBeInTheDocument();
    expect(await countOf(paths.write)).toBe(3);
  });

  it('sends a write once, though it is pressed again before the answer', async () => {
    await open(replies.list);
    await expect.element(button('Archive')).toBeVisible();
    await answer(paths.write, replies.outage);

    const element = button('Archive').element();
    element.click();
    await Promise.resolve();
    element.click();
    await expect.element(findToasts()).toBeVisible();
    await settle();
    expect(await countOf(paths.write)).toBe(1);
  });

  it('takes a write’s toast away when the reader sends it again from the page', async () => {
    await archive(replies.outage);
    await expect.element(findToasts()).toBeVisible();

    await answer(paths.write, replies.done);
    await button('Archive').click();
    await expect.element(findToasts()).not.toBeInTheDocument();
  });
}
