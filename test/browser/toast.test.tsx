import { act, render, screen, waitFor } from '@testing-library/react';
import {
  ApiError,
  dismissErrorToast,
  ErrorProvider,
  ErrorToaster,
  showErrorToast,
} from 'react-error-envelope';
import ar from 'react-error-envelope/locales/ar.json';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { outage } from '../support/failures';
import { expectUsable } from './toast-modal-suite';

afterEach(() => dismissErrorToast());

const toasts = () => [...document.querySelectorAll('.ree-toast[data-kind]')];
const show = (error, options?) => act(() => void showErrorToast(error, options));
const settled = () => Promise.all(document.getAnimations().map(({ finished }) => finished));

async function boxOfToast() {
  await settled();
  return toasts()[0].getBoundingClientRect();
}

async function resize(width, height) {
  await page.viewport(width, height);
  onTestFinished(() => page.viewport(1024, 768));
}

function renderPage(props = {}, inputStyle = {}) {
  render(
    <>
      <input aria-label="Name" style={inputStyle} />
      <ErrorToaster {...props} />
    </>,
  );
  const input = screen.getByLabelText('Name');
  input.focus();
  return input;
}

describe('focus', () => {
  it.each([
    [undefined, '{F6}'],
    ['Alt+T', '{Alt>}t{/Alt}'],
    ['Ctrl+T', '{Control>}t{/Control}'],
    ['Control+Alt+T', '{Control>}{Alt>}t{/Alt}{/Control}'],
  ])('stays put, until the hotkey %s takes it there and back', async (hotkey, keys) => {
    const input = renderPage({ hotkey });
    show(outage());
    await userEvent.keyboard('t{Shift>}{F6}{/Shift}{Escape}');
    expect(input).toHaveFocus();
    await userEvent.keyboard(keys);
    expect(toasts()[0]).toHaveFocus();
    await userEvent.keyboard(`{Tab}${keys}`);
    expect(input).toHaveFocus();
  });

  it('is not taken by a plain letter where the hotkey has an unknown modifier', async () => {
    const input = renderPage({ hotkey: 'Hyper+T' });
    show(outage());
    await userEvent.keyboard('t');
    expect(input).toHaveValue('t');
  });

  it('returns after Escape, which dismisses one toast', async () => {
    const input = renderPage();
    show(outage());
    show(outage({ status: 502, requestId: 'req-2' }));
    await userEvent.keyboard('{F6}{Escape}');
    expect(input).toHaveFocus();
    await waitFor(() => expect(screen.queryByText('req-2')).toBeNull());
    expect(screen.getByText('req-1')).toBeVisible();
  });

  it('returns after "Dismiss all"', async () => {
    const input = renderPage();
    for (const status of [500, 502, 503, 504]) show(outage({ status }));
    await userEvent.click(await screen.findByText('Dismiss all'));
    await waitFor(() => expect(input).toHaveFocus());
  });

  it('goes to the next toast when its origin is gone', async () => {
    const input = renderPage();
    show(outage());
    show(outage({ status: 502 }));
    await userEvent.keyboard('{F6}');
    input.disabled = true;
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(toasts()).toEqual([document.activeElement]));
  });

  it('is never covered: the toasts move to the other edge', async () => {
    const input = renderPage({}, { position: 'fixed', right: 60, bottom: 40 });
    await userEvent.keyboard('a');
    show(outage());
    expect((await boxOfToast()).top).toBe(16);
    input.blur();
    await waitFor(async () => expect((await boxOfToast()).bottom).toBe(768 - 16));
  });
});

describe('layout', () => {
  it.each([
    ['top-left', { top: 16, left: 16 }],
    ['top-center', { top: 16, left: 320 }],
    ['top-right', { top: 16, right: 1008 }],
    ['bottom-left', { bottom: 752, left: 16 }],
    ['bottom-center', { bottom: 752, left: 320 }],
    ['bottom-right', { bottom: 752, right: 1008 }],
    [undefined, { bottom: 752, right: 1008 }],
  ])('at %s', async (position, edges) => {
    render(<ErrorToaster position={position} />);
    show(outage());
    expect((await boxOfToast()).toJSON()).toMatchObject(edges);
  });

  it.each([
    [undefined, { left: 16 }],
    ['top-right', { right: 1008 }],
  ])('in a right-to-left language, at %s', async (position, edges) => {
    render(
      <ErrorProvider language="ar" locales={{ ar }}>
        <ErrorToaster position={position} />
      </ErrorProvider>,
    );
    show(outage());
    expect((await boxOfToast()).toJSON()).toMatchObject(edges);
  });

  it('fits a word of 200 characters at 320 px', async () => {
    await resize(320, 640);
    renderPage();
    const word = 'wunderbare'.repeat(20);
    show(new ApiError(word, { status: 404, requestId: 'r-'.repeat(60) }));
    expect((await boxOfToast()).toJSON()).toMatchObject({ left: 16, right: 304 });
    expect(toasts()[0]).toHaveTextContent(word);
    expect(toasts()[0].scrollWidth).toBe(toasts()[0].clientWidth);
  });

  it('keeps every toast and "Dismiss all" in reach in a low window', async () => {
    await resize(640, 320);
    renderPage();
    for (const status of [500, 502, 503, 504]) show(outage({ status, requestId: `r-${status}` }));
    await expectUsable('Dismiss all');
    await userEvent.click(screen.getAllByRole('button', { name: 'Dismiss' })[2]);
    await waitFor(() => expect(screen.queryByText('r-502')).toBeNull());
  });

  it('leaves the page beside a toast clickable', async () => {
    const input = renderPage({}, { position: 'fixed', right: 60, top: 40 });
    input.blur();
    show(outage());
    await userEvent.click(input);
    expect(input).toHaveFocus();
  });

  it('lets the text be selected, even where the app does not', async () => {
    document.body.style.userSelect = 'none';
    onTestFinished(() => void document.body.style.removeProperty('user-select'));
    renderPage();
    show(outage());
    await userEvent.tripleClick(page.getByText('Service unavailable', { exact: true }));
    expect(getSelection().toString()).toContain('Service unavailable');
  });
});

describe('motion', () => {
  it('fades a toast in and out, and leaves nothing behind', async () => {
    renderPage();
    show(outage());
    const [toast] = toasts();
    expect(toast.getAnimations()).toHaveLength(1);
    act(() => dismissErrorToast());
    expect(toast).toBeInTheDocument();
    expect(screen.queryByRole('button')).toBeNull();
    await waitFor(() => expect(toast).not.toBeInTheDocument());
  });

  it('is left out for a reader who asks for less', async () => {
    const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features });
    await emulate([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    onTestFinished(() => emulate([]));
    renderPage();
    show(outage());
    expect(document.getAnimations()).toEqual([]);
    act(() => dismissErrorToast());
    expect(toasts()).toEqual([]);
  });
});

// Last, since a page cannot take back its policy.
it('needs no inline style', async () => {
  const onViolation = vi.fn();
  document.addEventListener('securitypolicyviolation', onViolation);
  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'self'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));

  renderPage();
  show(outage(), { onRetry() {} });
  await expectUsable('Try again');
  act(() => dismissErrorToast());
  await waitFor(() => expect(toasts()).toEqual([]));
  expect(onViolation).not.toHaveBeenCalled();

  document.createElement('p').setAttribute('style', 'color: red');
  await waitFor(() => expect(onViolation).toHaveBeenCalledOnce());
});
