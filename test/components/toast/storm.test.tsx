import { act, fireEvent, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import {
  dismissErrorToast,
  ErrorProvider,
  ErrorToaster,
  showErrorToast,
} from 'react-error-envelope';
import { describe, expect, it, vi } from 'vitest';
import { toastState } from '../../../src/components/toast/store/toast-state';
import { outage } from '../../support/failures';
import { burst, button, missing, renderToaster, show, toasts, wait } from './toaster';

describe('a storm', () => {
  it('shows the three newest, and the rest wait their turn', async () => {
    renderToaster();
    await burst(10, (n) => showErrorToast(missing(`Item ${n}`)));
    const shown = () => toasts().map(({ textContent }) => textContent.match(/Item (\d)/)[1]);
    expect(shown()).toEqual(['9', '8', '7']);

    fireEvent.click(screen.getAllByRole('button', { name: 'Dismiss' })[0]);
    await wait();
    expect(shown()).toEqual(['8', '7', '6']);
    expect(screen.getByText('6 more errors')).toBeInTheDocument();

    fireEvent.click(button('Dismiss all'));
    expect(screen.queryByRole('region')).toBeNull();
  });

  it('of old errors does not push out a new one', async () => {
    renderToaster();
    const raiseOld = (n) => showErrorToast(missing(`Old ${n % 5}`));
    await burst(50, raiseOld);
    show(missing('New'));
    await burst(50, raiseOld);
    expect(toasts()[0]).toHaveTextContent('New is gone.');
  });

  it('does not take away the toast that the reader is in', async () => {
    renderToaster();
    show(outage());
    act(() => button('Copy request ID').focus());
    await burst(500, (n) => showErrorToast(missing(`Item ${n}`)));
    expect(button('Copy request ID')).toHaveFocus();
    expect(toasts()).toHaveLength(3);
  });

  it('survives a render of the app between two of its own', async () => {
    const toaster = <ErrorToaster />;
    const { rerender } = render(<ErrorProvider>{toaster}</ErrorProvider>);
    for (let n = 0; n < 20; n++) show(missing(`Item ${n}`));
    act(() => dismissErrorToast());
    rerender(<ErrorProvider language="en-GB">{toaster}</ErrorProvider>);
    await wait();
    expect(toasts()).toHaveLength(0);
  });

  it('of 10,000 leaves no more than one of 1,000', async () => {
    renderToaster();
    async function sizeAfter(count) {
      await burst(count, (n) => showErrorToast(missing(`Item ${n} of ${count}`)));
      await wait(5000);
      const { toasts, byKey, unreported } = toastState();
      return [document.querySelectorAll('*').length, toasts.length, byKey.size, unreported.length];
    }
    expect(await sizeAfter(1000)).toEqual(await sizeAfter(10_000));
  });

  it('renders far less often than errors arrive', async () => {
    const onRender = vi.fn();
    render(
      <Profiler id="toaster" onRender={onRender}>
        <ErrorToaster />
      </Profiler>,
    );
    for (let n = 0; n < 200; n++) {
      show(missing(`Item ${n}`));
      await wait(4);
    }
    await wait();
    expect(onRender.mock.calls.length).toBeLessThan(30);
    expect(toasts()[0]).toHaveTextContent('Item 199');
  });
});
