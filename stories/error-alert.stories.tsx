import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorAlert } from 'react-error-envelope';
import { expect, fn } from 'storybook/test';
import { failure } from './support/failure';
import { errorControl, FAILURES, slowly } from './support/failures';

const meta = {
  title: 'Components/ErrorAlert',
  component: ErrorAlert,
  args: { error: 'Server error', onRetry: fn(slowly), onRefetch: fn(slowly), className: 'narrow' },
  argTypes: { error: errorControl },
} satisfies Meta<typeof ErrorAlert>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Retryable: Story = {};

export const NotRetryable: Story = { args: { error: 'Not found' } };

/** The button counts down `Retry-After`, from the moment when the response arrived. */
export const RateLimited: Story = {
  argTypes: { error: { control: false } },
  loaders: () => ({ error: failure({ code: 'rate_limited', retryAfterMs: 30_000 }) }),
  render: (args, { loaded }) => <ErrorAlert {...args} error={loaded.error} />,
};

/** While the promise from `onRetry` is pending. */
export const Retrying: Story = {
  args: { onRetry: () => new Promise(() => {}) },
  async play({ canvas, userEvent }) {
    const retry = canvas.getAllByRole('button')[0]!;
    await userEvent.click(retry);
    await expect(retry).toHaveAttribute('aria-busy', 'true');
  },
};

export const FieldErrors: Story = { args: { error: 'Field errors' } };

export const SignIn: Story = { args: { error: 'Session ended' } };

export const ViewPlans: Story = { args: { error: 'Plan needed' } };

export const LoadLatest: Story = { args: { error: 'Conflict' } };

export const ReloadPage: Story = { args: { error: 'Chunk gone' } };

export const NoNetwork: Story = { args: { error: 'No network' } };

export const Dismissible: Story = { args: { onDismiss: fn() } };

/** The server slipped a token and a stack into `details`. Neither gets through. */
export const DetailsOpen: Story = {
  args: { error: 'Leaked secrets' },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvasElement.querySelector('summary')!);
    await expect(await canvas.findByText(/^Code:/)).not.toHaveTextContent('not-a-real-token');
  },
};

/** Markup and template syntax from a server stay text. */
export const ServerTextStaysText: Story = {
  args: { error: 'Markup in the message' },
  async play({ canvas }) {
    await expect(canvas.getByText(FAILURES['Markup in the message'].message)).toBeVisible();
  },
};
