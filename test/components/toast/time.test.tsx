import { act, fireEvent, screen } from '@testing-library/react';
import { ApiError, showErrorToast } from 'react-error-envelope';
import { describe, expect, it, vi } from 'vitest';
import { addFailure } from '../../../src/components/toast/store/failures';
import { outage } from '../../support/failures';
import { burst, button, missing, renderToaster, show, toasts, wait } from './toaster';

describe('expiry', () => {
  it('comes eight seconds after the last repeat', async () => {
    renderToaster();
    show(missing());
    await wait(5000);
    show(missing());
    await wait(7900);
    expect(toasts()).toHaveLength(1);
    await wait(200);
    expect(toasts()).toHaveLength(0);
  });

  it.each([
    ['a request id', outage(), {}],
    ['a retry', outage({ requestId: undefined }), { onRetry() {} }],
    ['a field message', new ApiError('', { status: 422, formErrors: ['Too late.'] }), {}],
    ['an action of the provider', new ApiError('', { status: 401 }), {}],
  ])('never comes with %s', async (_, error, options) => {
    renderToaster({ onSignIn() {} });
    show(error, options);
    await wait(60_000);
    expect(toasts()).toHaveLength(1);
  });

  it('does not run while a toast waits its turn', async () => {
    renderToaster();
    await burst(4, (n) => showErrorToast(missing(`Item ${n}`)));
    await wait(8000);
    expect(toasts()[0]).toHaveTextContent('Item 0');
  });

  const setHidden = (isHidden) => {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(isHidden);
    fireEvent(document, new Event('visibilitychange'));
  };
  const focus = (element) => act(() => element.focus());

  it.each([
    ['hover', () => fireEvent.pointerOver(toasts()[0]), () => fireEvent.pointerOut(toasts()[0])],
    ['focus', () => focus(button('Dismiss')), () => focus(screen.getByLabelText('Name'))],
    ['a hidden tab', () => setHidden(true), () => setHidden(false)],
  ])('pauses for %s', async (_, pause, resume) => {
    renderToaster();
    show(missing());
    pause();
    await wait(30_000);
    expect(toasts()).toHaveLength(1);
    resume();
    await wait(8100);
    expect(toasts()).toHaveLength(0);
  });

  it('stays paused for focus when the mouse passes by, and focus returns afterwards', async () => {
    renderToaster();
    focus(screen.getByLabelText('Name'));
    show(missing());
    focus(button('Dismiss'));
    fireEvent.pointerOver(toasts()[0]);
    fireEvent.pointerOut(toasts()[0]);
    await wait(30_000);

    fireEvent.click(button('Dismiss'));
    expect(screen.getByLabelText('Name')).toHaveFocus();
  });
});

it('leaves no timer behind when it unmounts in a storm', () => {
  const { unmount } = renderToaster();
  for (let n = 0; n < 20; n++) show(missing(`Item ${n}`));
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

it('holds back a request that the page’s exit cut off, until the page turns out to stay', async () => {
  renderToaster();
  fireEvent(window, new Event('beforeunload'));
  show(new TypeError('Failed to fetch'));
  await wait(1000);
  expect(toasts()).toHaveLength(0);
  await wait(3000);
  expect(toasts()).toHaveLength(1);
});

describe('the live region', () => {
  /** Mounts the toaster, and lists all that enters its live region from then on. */
  function listen() {
    renderToaster();
    const heard = [];
    new MutationObserver((records) => {
      const texts = records.flatMap(({ type, target, addedNodes }) =>
        [...(type === 'childList' ? addedNodes : [target])].map((node) => node.textContent),
      );
      heard.push(...texts.filter(Boolean));
    }).observe(document.querySelector('[aria-live]'), {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return heard;
  }

  async function waitSeconds(seconds) {
    for (let step = 0; step < seconds * 5; step++) await wait(200);
  }

  it('says a message once, and nothing of its countdown or of quick repeats', async () => {
    const heard = listen();
    for (let n = 0; n < 5; n++) {
      show(outage({ retryAfterMs: 5000 }), { onRetry() {} });
      await wait(300);
    }
    expect(button(/Try again in/).closest('[aria-live], [role=alert], [role=status]')).toBeNull();
    await waitSeconds(10);
    expect(heard).toEqual([expect.stringMatching(/^Error: Service unavailable\. \w/)]);
    expect(document.querySelector('[aria-live]')).toHaveTextContent(/^$/);
  });

  it('says each of a few different errors', async () => {
    const heard = listen();
    for (const name of ['Cat', 'Dog', 'Elk']) {
      show(missing(name));
      await wait(200);
    }
    await waitSeconds(2);
    expect(
      heard
        .join()
        .match(/\w+(?= is gone)/g)
        .sort(),
    ).toEqual(['Cat', 'Dog', 'Elk']);
  });

  it('says a failure that comes again later, or on a retry', async () => {
    const heard = listen();
    const onRetry = () => Promise.reject(outage());
    show(outage(), { onRetry });
    await waitSeconds(3);
    show(outage(), { onRetry });
    await waitSeconds(1);
    fireEvent.click(button('Try again'));
    await waitSeconds(1);
    expect(heard).toHaveLength(3);
    // Orca drops a text that equals the last.
    expect(heard[1]).not.toBe(heard[0]);
    expect(heard[2]).not.toBe(heard[1]);
    expect(new Set(heard.map((text) => text.trim())).size).toBe(1);
  });

  it('does not say each failed poll', async () => {
    const heard = listen();
    for (let poll = 0; poll < 3; poll++) {
      act(() => void addFailure(outage(), { managed: true }));
      await waitSeconds(3);
    }
    expect(heard).toHaveLength(1);
  });

  it('sums up a storm', async () => {
    const heard = listen();
    for (let n = 0; n < 60; n++) {
      show(missing(`Item ${n}`));
      await wait(20);
    }
    await waitSeconds(5);
    expect(heard.join().match(/is gone/g).length).toBeLessThan(5);
    expect(heard.at(-1)).toMatch(/Item 59 is gone.*\d+ more errors/);
    expect(document.querySelector('[aria-live] p')).toHaveTextContent(/is gone.*more errors/);
  });
});
