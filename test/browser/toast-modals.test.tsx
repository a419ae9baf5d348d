import { act, render, screen, waitFor } from '@testing-library/react';
import { useEffect, useRef } from 'react';
import { dismissErrorToast, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { outage } from '../support/failures';
import { button, expectUsable, testOverModal } from './toast-modal-suite';

function NativeModal({ open, onClose, children, style }) {
  const ref = useRef(null);
  useEffect(() => (open ? ref.current.showModal() : ref.current.close()), [open]);
  return (
    <dialog ref={ref} style={style} onClose={({ target }) => target === ref.current && onClose()}>
      {children}
    </dialog>
  );
}

const transformed = { transform: 'translateY(-40px)', overflow: 'hidden' };

describe('over a native dialog', () => testOverModal(NativeModal));
describe('over a transformed native dialog', () =>
  testOverModal((props) => <NativeModal {...props} style={transformed} />));

afterEach(() => dismissErrorToast());

function addToPage(html) {
  const holder = Object.assign(document.createElement('div'), { innerHTML: html });
  document.body.append(holder);
  onTestFinished(() => holder.remove());
  return holder;
}

function fail() {
  const onRetry = vi.fn();
  render(<ErrorToaster />);
  act(() => void showErrorToast(outage(), { onRetry }));
  return onRetry;
}

it('goes to the dialog that opened last, wherever it is in the document', async () => {
  const [first, second] = addToPage('<dialog>One</dialog><dialog>Two</dialog>').children;
  second.showModal();
  first.showModal();
  fail();
  await expectUsable('Try again');
  expect(first).toContainElement(button('Try again'));
});

it('leaves open a dialog that closes on any click beyond its box', async () => {
  const dialog = addToPage('<dialog closedby="any">Edit</dialog>').firstChild;
  dialog.addEventListener('click', ({ clientX }) => {
    if (clientX > dialog.getBoundingClientRect().right) dialog.close();
  });
  dialog.showModal();
  fail();
  await userEvent.click(button('Dismiss'));
  expect(dialog.open).toBe(true);
});

it.each([
  ['a date picker', '<div role="dialog"><button>1</button></div><i aria-hidden="true"></i>'],
  ['a dialog shown without being modal', '<dialog open><button>1</button></dialog>'],
  ['a closed modal', '<div role="dialog" aria-modal="true" style="visibility: hidden"></div>'],
])('is not captured by %s', async (_, html) => {
  const holder = addToPage(html);
  fail();
  await expectUsable('Try again');
  expect(holder).not.toContainElement(button('Try again'));
});

it.each([1, 2])('works, with its styles, over a dialog %i shadow roots deep', async (depth) => {
  let parent = addToPage('');
  for (let level = 0; level < depth; level++) {
    const host = parent.appendChild(document.createElement('div'));
    parent = host.attachShadow({ mode: 'open' });
  }
  parent.innerHTML = '<dialog><input></dialog>';
  const dialog = parent.firstChild;
  const onRetry = fail();
  dialog.showModal();

  await expectUsable('Try again');
  expect(getComputedStyle(button('Try again').closest('.ree-toast')).padding).toBe('16px');
  await userEvent.keyboard('{F6}{Tab}{Enter}');
  expect(onRetry).toHaveBeenCalledOnce();
  await waitFor(() => expect(parent.activeElement).toBe(dialog.firstChild));
  await waitFor(() => expect(dialog.innerHTML).toBe('<input>'));

  act(() => void showErrorToast(outage()));
  dialog.close();
  await expectUsable('Dismiss');
});

it('works in a browser without the popover API', async () => {
  for (const name of ['popover', 'showPopover']) {
    const descriptor = Object.getOwnPropertyDescriptor(HTMLElement.prototype, name);
    delete HTMLElement.prototype[name];
    onTestFinished(() => void Object.defineProperty(HTMLElement.prototype, name, descriptor));
  }
  addToPage('<div style="position: fixed; inset: 0; z-index: 9999"></div>');
  const onRetry = fail();
  await expectUsable('Try again');

  addToPage('<dialog>Edit</dialog>').firstChild.showModal();
  await waitFor(() => expect(screen.getByRole('dialog')).toContainElement(button('Try again')));
  await userEvent.click(button('Try again'));
  expect(onRetry).toHaveBeenCalledOnce();
});
