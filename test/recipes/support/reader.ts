import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { answer, countOf, ok } from './replies';

export const button = (name) => page.getByRole('button', { name, exact: true });
export const textbox = (name) => page.getByRole('textbox', { name });
export const words = (text) => page.getByText(text, { exact: true });

/** Long enough for a toast that should not come to have come. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 600));

/** Waits for a rate limit's countdown, presses during it, and presses again after it. */
export async function sitOutCountdown(path, reply = ok) {
  const waiting = page.getByRole('button', { name: /^Try again in \d seconds?$/ });
  await expect.element(waiting).toBeVisible();
  const element = waiting.element();
  const liveRegion = element.firstElementChild?.closest('[aria-live],[role=alert]');
  const nearest = liveRegion ?? element.closest('[aria-live],[role=alert]');
  expect(nearest?.ariaLive, 'a countdown is not spoken').toBe(nearest ? 'off' : undefined);

  element.focus();
  await userEvent.keyboard('{Enter}');
  await answer(path, reply);
  await expect.element(button('Try again')).toHaveFocus();
  expect(await countOf(path)).toBe(1);

  await userEvent.keyboard('{Enter}');
  await expect.poll(() => countOf(path)).toBe(2);
}
