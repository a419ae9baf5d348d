import { act, render, screen, waitFor, within } from '@testing-library/react';
import {
  ApiError,
  dismissErrorToast,
  ErrorProvider,
  ErrorToaster,
  showErrorToast,
} from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { outage } from '../support/failures';
import { button, expectUsable } from './toast-modal-suite';

beforeEach(() => page.viewport(390, 844));
afterEach(async () => {
  dismissErrorToast();
  await page.viewport(1024, 768);
});

const toasts = () => screen.queryAllByRole('group', { name: /./ });
const settled = () => Promise.all(document.getAnimations().map(({ finished }) => finished));

async function boxOfToast() {
  await settled();
  return toasts()[0].getBoundingClientRect();
}

function failThreeTimes(options = {}) {
  const fields = [{ path: 'zip', message: 'Too far.' }];
  showErrorToast(new ApiError('', { status: 422, requestId: 'req-3', fields }));
  showErrorToast(outage({ status: 500, requestId: 'req-2' }), { onRetry() {} });
  showErrorToast(outage(), { onRetry() {}, ...options });
}

function renderFailures(options?) {
  render(
    <>
      <p>Invoices</p>
      <ErrorToaster />
    </>,
  );
  act(() => failThreeTimes(options));
}

it.each([
  [390, 844, 0.2],
  [320, 568, 0.33],
])('covers little of %i × %i, however long the words', async (width, height, share) => {
  await page.viewport(width, height);
  render(
    <ErrorProvider language="de" locales={{ de }}>
      <ErrorToaster />
    </ErrorProvider>,
  );
  act(() => failThreeTimes({ title: 'Die Rechnung wurde nicht archiviert, '.repeat(5) }));
  const box = await boxOfToast();
  expect(document.querySelectorAll('.ree-toast')).toHaveLength(1);
  expect(box.height / height).toBeLessThanOrEqual(share);
  expect(toasts()[0].scrollWidth).toBe(toasts()[0].clientWidth);
});

it.each([
  ['bottom', undefined],
  ['top', 'top-center'],
])(
  'keeps clear of a tapped button at the %s, which can be tapped again',
  async (edge, position) => {
    const onClick = vi.fn(() => failThreeTimes());
    render(
      <>
        <button style={{ position: 'fixed', [edge]: 40, left: 20, height: 48 }} onClick={onClick}>
          Save
        </button>
        <ErrorToaster position={position} />
      </>,
    );
    await userEvent.click(button('Save'));
    await expectUsable('2 more errors');
    // Safari does not focus a tapped button.
    button('Save').blur();
    await settled();
    await expectUsable('Save');
    await userEvent.click(button('Save'));
    expect(onClick).toHaveBeenCalledTimes(2);
  },
);

it.each([
  ['its count', () => button('2 more errors')],
  ['its text', () => page.getByText('Service unavailable', { exact: true })],
])('opens on a tap on %s, to every toast and its request id', async (_, target) => {
  renderFailures();
  expect(screen.getByText('req-1')).not.toBeVisible();
  await userEvent.click(target());
  for (const text of ['req-1', 'req-2', 'req-3', 'Too far.', 'Dismiss all']) {
    expect(screen.getByText(text)).toBeVisible();
  }
  expect(button('Show less')).toHaveAttribute('aria-expanded', 'true');
});

it.each([
  ['its button', () => button('Show less')],
  ['the page', () => screen.getByText('Invoices')],
])('closes again on a tap on %s', async (_, target) => {
  renderFailures();
  await userEvent.click(button('2 more errors'));
  await userEvent.click(target());
  expect(toasts()).toHaveLength(1);
});

it('retries without opening, and then shows the next', async () => {
  const onRetry = vi.fn();
  renderFailures({ onRetry });
  await userEvent.click(button('Try again'));
  expect(onRetry).toHaveBeenCalledOnce();
  await expectUsable('1 more error');
});

it('has targets that suit a finger, closed and open', async () => {
  renderFailures();
  await settled();
  const closed = within(screen.getByRole('region')).getAllByRole('button');
  const sizesOf = (targets) =>
    targets.map(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight));
  expect(sizesOf(closed)).toEqual([44, 44, 44]);

  await userEvent.click(button('2 more errors'));
  const open = [...screen.getByRole('region').querySelectorAll('button,summary')];
  expect(Math.min(...sizesOf(open.filter((target) => target.checkVisibility())))).toBe(44);
});

it.each([
  [30, '2 more errors'],
  [120, '1 more error'],
  [-120, '1 more error'],
])('after a swipe of %i px, has "%s"', async (distance, count) => {
  renderFailures();
  await settled();
  const [toast] = toasts();
  for (const [type, clientX] of [
    ['pointerdown', 200],
    ['pointermove', 200 + distance],
    ['pointerup', 200 + distance],
  ]) {
    const touch = { pointerType: 'touch', isPrimary: true, bubbles: true, clientX };
    act(() => void toast.dispatchEvent(new PointerEvent(type, touch)));
  }
  await expectUsable(count);
  expect((await boxOfToast()).left).toBe(16);
});

it('stays above the on-screen keyboard', async () => {
  renderFailures();
  const height = vi.spyOn(visualViewport, 'height', 'get').mockReturnValue(500);
  visualViewport.dispatchEvent(new Event('resize'));
  expect((await boxOfToast()).bottom).toBe(500 - 16);

  height.mockRestore();
  visualViewport.dispatchEvent(new Event('resize'));
  expect((await boxOfToast()).bottom).toBe(844 - 16);
});

it('becomes the stack again in a wide window', async () => {
  renderFailures();
  await page.viewport(1024, 768);
  await waitFor(() => expect(toasts()).toHaveLength(3));
  expect(screen.getByText('req-1')).toBeVisible();
});
