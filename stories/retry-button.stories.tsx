import type { Meta, StoryObj } from '@storybook/react-vite';
import { RetryButton } from 'react-error-envelope';
import { expect, fn } from 'storybook/test';
import { failure } from './support/failure';
import { errorControl, slowly } from './support/failures';

const meta = {
  title: 'Components/RetryButton',
  component: RetryButton,
  args: { error: 'Server error', onRetry: fn(slowly) },
  argTypes: { error: errorControl },
} satisfies Meta<typeof RetryButton>;
export default meta;
type Story = StoryObj<typeof meta>;

const waiting = (retryAfterMs: number): Story => ({
  argTypes: { error: { control: false } },
  loaders: () => ({ error: failure({ code: 'rate_limited', retryAfterMs }) }),
  render: (args, { loaded }) => <RetryButton {...args} error={loaded.error} />,
});

export const Ready: Story = {};

export const CountingDown = waiting(10_000);

export const LongWait = waiting(15 * 60_000);

export const Busy: Story = {
  args: { onRetry: fn(() => new Promise(() => {})) },
  async play({ args, canvas, userEvent }) {
    await userEvent.tripleClick(canvas.getByRole('button'));
    await expect(args.onRetry).toHaveBeenCalledOnce();
  },
};
