import { act, render, screen, waitFor, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { dismissErrorToast, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { afterEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { outage } from '../support/failures';

export const button = (name) => screen.getByRole('button', { name });
const isOpen = (label) => !!screen.queryByLabelText(label)?.checkVisibility();

/** Waits until a button is what a click would hit, and a screen reader can find it. */
export function expectUsable(name) {
  return waitFor(() => {
    const { x, y, width, height } = button(name).getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    expect(button(name).contains(hit)).toBe(true);
    expect(button(name).closest('[inert]')).toBeNull();
  });
}

function Opener({ Modal, name, children }) {
  const [open, setOpen] = useState(false);
  const [isMounted, setIsMounted] = useState(true);
  return (
    <>
      <button onClick={() => setOpen(true)}>Open {name}</button>
      {isMounted && (
        <Modal open={open} onClose={() => setOpen(false)} title={name}>
          <input aria-label={`${name} field`} />
          <button onClick={() => setOpen(false)}>Close {name}</button>
          <button onClick={() => setIsMounted(false)}>Unmount {name}</button>
          {children}
        </Modal>
      )}
    </>
  );
}

/** What must hold over every kind of modal. `Modal` takes `open`, `onClose` and `title`. */
export function testOverModal(Modal) {
  afterEach(() => dismissErrorToast());

  function renderApp(extra = null) {
    render(
      <StrictMode>
        {extra}
        <Opener Modal={Modal} name="outer">
          {extra}
          <Opener Modal={Modal} name="inner" />
        </Opener>
        <ErrorToaster />
      </StrictMode>,
    );
  }

  function fail() {
    const onRetry = vi.fn();
    act(() => void showErrorToast(outage(), { onRetry }));
    return onRetry;
  }

  async function open(name) {
    await userEvent.click(button(`Open ${name}`));
    await userEvent.fill(await screen.findByLabelText(`${name} field`), 'half');
  }

  // Some modals take a moment to close.
  async function expectStillOpen(name) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(isOpen(`${name} field`)).toBe(true);
    expect(screen.getByLabelText(`${name} field`)).toHaveValue('half');
  }

  async function expectRetryByClick(onRetry) {
    await expectUsable('Try again');
    await userEvent.click(button('Try again'));
    expect(onRetry).toHaveBeenCalledOnce();
  }

  it('is on top, and a click retries and leaves the modal open', async () => {
    renderApp();
    await open('outer');
    await expectRetryByClick(fail());
    await expectStillOpen('outer');
  });

  it('copies the id and is dismissed, and the modal keeps its input', async () => {
    renderApp();
    await open('outer');
    fail();
    await userEvent.click(button('Copy request ID'));
    await screen.findByText('Copied');
    expect(await navigator.clipboard.readText()).toBe('req-1');

    // React Aria has a hidden button of the same name.
    await userEvent.click(within(screen.getByRole('region')).getByLabelText('Dismiss'));
    await expectStillOpen('outer');
    expect(screen.queryByText('req-1')).toBeNull();
    expect(screen.getByLabelText('outer field')).toHaveFocus();
  });

  it('retries by the hotkey, and focus returns', async () => {
    renderApp();
    await open('outer');
    const onRetry = fail();
    await userEvent.keyboard('{F6}{Tab}{Enter}');
    expect(onRetry).toHaveBeenCalledOnce();
    await expectStillOpen('outer');
    expect(screen.getByLabelText('outer field')).toHaveFocus();
  });

  it('is reached by Tab alone', async () => {
    renderApp();
    await open('outer');
    fail();
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}');
    expect(button('Try again')).toHaveFocus();
  });

  it('takes the first Escape, and leaves the second to the modal', async () => {
    renderApp();
    await open('outer');
    fail();
    await userEvent.keyboard('{F6}{Escape}');
    await expectStillOpen('outer');
    expect(screen.queryByText('req-1')).toBeNull();

    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(isOpen('outer field')).toBe(false));
  });

  it('is announced from inside the modal', async () => {
    renderApp();
    await open('outer');
    fail();
    const announcement = await screen.findByText('Error: Service unavailable');
    expect(announcement.closest('[aria-hidden=true], [inert]')).toBeNull();
    expect(announcement.closest('dialog, [role=dialog]')).not.toBeNull();
  });

  it('follows a modal that opens after it', async () => {
    renderApp();
    const onRetry = fail();
    await open('outer');
    await expectRetryByClick(onRetry);
    await expectStillOpen('outer');
  });

  it.each(['Close', 'Unmount'])('outlasts the modal: %s', async (way) => {
    renderApp();
    await open('outer');
    const onRetry = fail();
    await userEvent.click(button(`${way} outer`));
    await waitFor(() => expect(isOpen('outer field')).toBe(false));
    await expectRetryByClick(onRetry);
  });

  it.each([
    ['', null],
    [', in an app with live regions of its own', <p key="live" aria-live="polite" />],
  ])('follows a nested modal in and out%s', async (_, extra) => {
    renderApp(extra);
    await open('outer');
    const onRetry = fail();
    await open('inner');
    await expectUsable('Copy request ID');
    await userEvent.click(button('Copy request ID'));
    await expectStillOpen('inner');

    await userEvent.click(button('Close inner'));
    await waitFor(() => expect(isOpen('inner field')).toBe(false));
    await expectRetryByClick(onRetry);
    await expectStillOpen('outer');
  });
}
