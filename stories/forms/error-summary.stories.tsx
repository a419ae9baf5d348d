import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorSummary, type ErrorSummaryProps, type FormErrorsProps } from 'react-error-envelope';
import { expect, fn } from 'storybook/test';
import { slowly } from '../support/failures';
import { inFailedForm, inNarrowPage, SignUpFields } from './frame';
import { rejectionControl } from './rejections';

/**
 * Takes focus after a failed submit, links to each field and holds all that has none. The controls
 * are the props of the `FormErrors` around it.
 */
const meta: Meta<ErrorSummaryProps & FormErrorsProps> = {
  title: 'Forms/ErrorSummary',
  component: ErrorSummary,
  decorators: [inFailedForm, inNarrowPage],
  args: { error: 'Two fields', onRetry: fn(slowly), onRefetch: fn(slowly) },
  argTypes: { error: rejectionControl },
  render: () => (
    <>
      <ErrorSummary />
      <SignUpFields />
    </>
  ),
};
export default meta;
type Story = StoryObj<typeof meta>;

/** Fields are listed in the order of the page, and each link focuses its input. */
export const Fields: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('link', { name: /^Email/ }));
    await expect(canvas.getByLabelText('Email')).toHaveFocus();
  },
};

/** Messages about the whole form, and about a field that it lacks, come first. */
export const WithoutAField: Story = { args: { error: 'No such field' } };

export const Capped: Story = { args: { error: '9,000 messages' } };

export const ServerError: Story = { args: { error: 'Server error' } };

export const Retrying: Story = {
  args: { error: 'Server error', onRetry: () => new Promise(() => {}) },
  async play({ canvas, userEvent }) {
    const retry = await canvas.findByText(/./, { selector: '.ree-button' });
    await userEvent.click(retry);
    await expect(retry).toHaveAttribute('aria-busy', 'true');
  },
};

export const NoNetwork: Story = { args: { error: 'No network' } };

export const Conflict: Story = { args: { error: 'Conflict' } };

export const SessionEnded: Story = { args: { error: 'Session ended' } };
