import type { Meta, StoryObj } from '@storybook/react-vite';
import { RequestId } from 'react-error-envelope';
import { expect, spyOn, waitFor } from 'storybook/test';
import { errorControl } from './support/failures';

const meta = {
  title: 'Components/RequestId',
  component: RequestId,
  args: { error: 'Server error' },
  argTypes: { error: errorControl },
} satisfies Meta<typeof RequestId>;
export default meta;
type Story = StoryObj<typeof meta>;

const copying = (writeText: () => Promise<void>): Story => ({
  async play({ canvas, userEvent }) {
    const spies = [
      spyOn(navigator.clipboard, 'writeText').mockImplementation(writeText),
      spyOn(document, 'execCommand').mockReturnValue(false),
    ];
    await userEvent.click(canvas.getByRole('button'));
    await waitFor(() => expect(canvas.getByRole('status')).not.toBeEmptyDOMElement());
    for (const spy of spies) spy.mockRestore();
  },
});

export const Default: Story = {};

export const Copied = copying(() => Promise.resolve());

/** The browser refused. The id is left selected, for the reader to copy. */
export const CopyFailed = copying(() => Promise.reject(new Error('Not allowed')));
