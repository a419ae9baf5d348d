import type { Meta, StoryObj } from '@storybook/react-vite';
import { useCallback, useEffect, useRef } from 'react';
import {
  dismissErrorToast,
  ErrorToaster,
  showErrorToast,
  type ErrorToasterProps,
} from 'react-error-envelope';
import { expect, fn, screen, waitFor } from 'storybook/test';
import { failure } from './support/failure';
import { errorControl, FAILURES, slowly } from './support/failures';

const onRetry = fn(slowly).mockName('onRetry');
const onRefetch = fn(slowly).mockName('onRefetch');
const show = (error: unknown) => showErrorToast(error, { onRetry, onRefetch });

const repeat = (times: number, raise: (index: number) => void) => () =>
  Array.from({ length: times }, (_, index) => raise(index + 1));

const outage = () => failure({ status: 503, requestId: crypto.randomUUID() });

/** A page that raises its errors on arrival, and again on request. */
function Page({ raise, ...props }: ErrorToasterProps & { raise: () => void }) {
  useEffect(() => void raise(), [raise]);
  return (
    <div className="row">
      <button type="button" className="button" onClick={raise}>
        Fail again
      </button>
      <button type="button" className="button" onClick={() => dismissErrorToast()}>
        Clear
      </button>
      <ErrorToaster {...props} />
    </div>
  );
}

const meta = {
  title: 'Components/ErrorToaster',
  component: ErrorToaster,
  args: { hotkey: 'F6' },
  argTypes: {
    hotkey: { control: 'text' },
    position: {
      control: 'select',
      options: ['top', 'bottom'].flatMap((edge) =>
        ['left', 'center', 'right'].map((side) => `${edge}-${side}`),
      ),
    },
  },
  // A page has one set of toasts, so each example needs a frame of its own.
  parameters: { docs: { story: { inline: false, height: '340px' } } },
} satisfies Meta<typeof ErrorToaster>;
export default meta;
type Story = StoryObj<typeof meta>;

const raising = (raise: () => void, height?: string): Story => ({
  render: (args) => <Page {...args} raise={raise} />,
  parameters: height ? { docs: { story: { height } } } : {},
  play: () => waitFor(() => expect(toast()).toBeVisible()),
});

const toast = () => document.querySelector<HTMLElement>('.ree-toast')!;

/** Press F6 to reach the toast, and Escape to dismiss it. */
export const Retryable: Story = raising(() => show(outage()));

/** A title says what failed, and so what "Try again" would do. */
export const Titled: Story = raising(() =>
  showErrorToast(outage(), { title: 'Couldn’t archive the invoice', onRetry }),
);

/** One compact toast stands for three. Tap it for the others and the request ids. */
export const OnAPhone: Story = {
  ...raising(() => [FAILURES['Field errors'], FAILURES.Conflict, outage()].forEach(show)),
  globals: { viewport: { value: 'mobile2' } },
};

/** With no action and no request id, a toast goes after eight seconds. */
export const Timed: Story = raising(() => showErrorToast(new TypeError('Failed to fetch')));

function ChosenError({ error, ...props }: ErrorToasterProps & { error?: unknown }) {
  const raise = useCallback(
    () => showErrorToast(error, { id: 'chosen', onRetry, onRefetch }),
    [error],
  );
  return <Page {...props} raise={raise} />;
}

/** Choose the error in the controls. Under one `id`, each replaces the last. */
export const AnyError: StoryObj<typeof ChosenError> = {
  args: { error: 'Server error' },
  argTypes: { error: errorControl },
  render: (args) => <ChosenError {...args} />,
};

export const RateLimited: Story = raising(() =>
  show(failure({ code: 'rate_limited', retryAfterMs: 30_000 })),
);

/** While the promise from `onRetry` is pending. */
export const Retrying: Story = {
  ...raising(() => showErrorToast(outage(), { onRetry: () => new Promise(() => {}) })),
  async play({ userEvent }) {
    const retry = await screen.findByText(/./, { selector: '.ree-button' });
    await userEvent.click(retry);
    await expect(retry).toHaveAttribute('aria-busy', 'true');
  },
};

export const FieldErrors: Story = raising(() => show(FAILURES['Field errors']));

export const SignIn: Story = raising(() => show(FAILURES['Session ended']));

export const ViewPlans: Story = raising(() => show(FAILURES['Plan needed']));

export const LoadLatest: Story = raising(() => show(FAILURES.Conflict));

/** Five requests got the same answer. The report lists each one's id. */
export const Repeated: Story = raising(repeat(5, () => show(outage())));

export const DetailsOpen: Story = {
  ...raising(
    repeat(3, () => show(outage())),
    '520px',
  ),
  async play({ userEvent }) {
    await userEvent.click(await screen.findByText(/./, { selector: 'summary span' }));
    await expect(await screen.findByText(/^Code:/)).toBeInTheDocument();
  },
};

/** The three newest show, and the rest wait behind a count. */
export const Storm: Story = raising(() => {
  repeat(12, (n) => show(failure({ status: 404, message: `Invoice ${n} is gone.` })))();
  repeat(1000, () => show(outage()))();
  show(new TypeError('Failed to fetch'));
}, '640px');

export const LongWords: Story = raising(
  () =>
    show(
      failure({
        code: 'odd',
        message: `${'Wunderbar'.repeat(22).toLowerCase()} is taken.`,
        requestId: '7f3c'.repeat(30),
      }),
    ),
  '480px',
);

export const TopCenter: Story = { ...Retryable, args: { position: 'top-center' } };

const DIALOG = { padding: 24, border: '1px solid #8884', borderRadius: 12 };

function ModalPage(props: ErrorToasterProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const open = () => dialog.current?.showModal();
  useEffect(open, []);

  return (
    <>
      <button type="button" className="button" onClick={open}>
        Rename project
      </button>
      <dialog ref={dialog} aria-label="Rename project" style={DIALOG}>
        <form method="dialog" className="stack">
          <input className="input" aria-label="Name" defaultValue="Apollo" />
          <div className="row">
            <button type="button" className="button" onClick={() => show(outage())}>
              Save
            </button>
            <button className="button">Close</button>
          </div>
        </form>
      </dialog>
      <ErrorToaster {...props} />
    </>
  );
}

/** The toast works over a modal, and outlasts it. */
export const OverAModal: Story = {
  render: (args) => <ModalPage {...args} />,
  parameters: { docs: { story: { height: '560px' } } },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Save' }));
    await waitFor(() => expect(canvas.getByRole('dialog')).toContainElement(toast()));
  },
};
