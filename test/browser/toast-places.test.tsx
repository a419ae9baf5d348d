import { act, render, screen, waitFor, within } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { dismissErrorToast, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import css from '../../src/styles.css?inline';
import { outage } from '../support/failures';
import { button, expectUsable } from './toast-modal-suite';

afterEach(() => dismissErrorToast());

const COVERING = 'inset: 0; width: 100%; height: 100%; margin: 0; background: white';

function addToPage(html) {
  const holder = Object.assign(document.createElement('div'), { innerHTML: html });
  document.body.append(holder);
  onTestFinished(() => holder.remove());
  return holder.firstChild;
}

function fail() {
  const onRetry = vi.fn();
  act(() => void showErrorToast(outage(), { onRetry }));
  return onRetry;
}

describe.each(['toast', 'other'])('where the %s comes first, a toast works by mouse', (first) => {
  async function expectRetryOver(open) {
    render(<ErrorToaster />);
    if (first === 'other') await open();
    const onRetry = fail();
    if (first === 'toast') await open();
    await expectUsable('Try again');
    await userEvent.click(button('Try again'));
    expect(onRetry).toHaveBeenCalledOnce();
  }

  it.each(['auto', 'manual'])('over a popover that is %s, and leaves it open', async (kind) => {
    const popover = addToPage(`<div popover="${kind}" style="${COVERING}">Filters</div>`);
    await expectRetryOver(() => popover.showPopover());
    expect(popover.matches(':popover-open')).toBe(true);
  });

  it('in full screen', async () => {
    const editor = addToPage('<div><button>Full screen</button></div>');
    editor.firstChild.onclick = () => editor.requestFullscreen();
    onTestFinished(() => document.exitFullscreen());
    await expectRetryOver(async () => {
      await userEvent.click(button('Full screen'));
      await waitFor(() => expect(document.fullscreenElement).toBe(editor));
    });
  });
});

it('outlasts the popover that it was in', async () => {
  const popover = addToPage('<div popover>Filters</div>');
  render(<ErrorToaster />);
  popover.showPopover();
  fail();
  popover.hidePopover();
  await expectUsable('Try again');
});

it('has its title as the name of what F6 lands on', async () => {
  render(<ErrorToaster />);
  fail();
  await userEvent.keyboard('{F6}');
  expect(screen.getByRole('group', { name: 'Service unavailable' })).toHaveFocus();
});

describe('a toaster that is rendered', () => {
  function renderInto(parent) {
    parent.append(Object.assign(document.createElement('style'), { textContent: css }));
    const container = parent.appendChild(document.createElement('div'));
    const content = (
      <>
        <input aria-label="Name" />
        <ErrorToaster />
      </>
    );
    render(createPortal(content, container));
    return within(container).getByLabelText('Name');
  }

  async function expectRetryByKeys(input) {
    input.focus();
    const onRetry = fail();
    const toast = input.getRootNode().querySelector('.ree-toast');
    expect(getComputedStyle(toast).padding).toBe('16px');
    await userEvent.keyboard('{F6}{Tab}{Enter}');
    expect(onRetry).toHaveBeenCalledOnce();
    await waitFor(() => expect(input.getRootNode().activeElement).toBe(input));
  }

  it('in a frame shows its toasts there', async () => {
    const frame = addToPage('<iframe width="800" height="500"></iframe>');
    await expectRetryByKeys(renderInto(frame.contentDocument.body));
    expect(document.querySelector('.ree-layer')).toBeNull();
  });

  it('in a shadow root with the styles shows its toasts there', async () => {
    await expectRetryByKeys(renderInto(addToPage('<div></div>').attachShadow({ mode: 'open' })));
  });

  it('in a shadow root takes its styles along to a modal outside', async () => {
    renderInto(addToPage('<div></div>').attachShadow({ mode: 'open' }));
    const dialog = addToPage('<dialog>Edit</dialog>');
    dialog.showModal();
    const onRetry = fail();
    const toast = dialog.lastChild.shadowRoot.querySelector('.ree-toast');
    expect(getComputedStyle(toast).padding).toBe('16px');
    await page.getByRole('button', { name: 'Try again' }).click();
    expect(onRetry).toHaveBeenCalledOnce();
    await waitFor(() => expect(dialog.innerHTML).toBe('Edit'));
  });

  it('in a shadow root without the styles shows its toasts in the document', async () => {
    const root = addToPage('<div></div>').attachShadow({ mode: 'open' });
    render(createPortal(<ErrorToaster />, root));
    fail();
    await expectUsable('Try again');
  });
});
