import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  ErrorBoundary,
  useErrorText,
  type ErrorBoundaryProps,
  type ErrorFallbackProps,
} from 'react-error-envelope';
import { expect, fn } from 'storybook/test';
import { errorControl } from './support/failures';

type Args = ErrorBoundaryProps & { thrown: unknown };

function Report({ isBroken, thrown }: { isBroken: boolean; thrown: unknown }) {
  if (isBroken) throw thrown;
  return <p>The report is back.</p>;
}

function Page({ thrown, onReset, ...props }: Args) {
  const [isBroken, setIsBroken] = useState(true);
  function recover() {
    onReset?.();
    setIsBroken(false);
  }
  return (
    <ErrorBoundary {...props} onReset={recover}>
      <Report isBroken={isBroken} thrown={thrown} />
    </ErrorBoundary>
  );
}

function OwnFallback({ error, reset }: ErrorFallbackProps) {
  const { title, description } = useErrorText(error);
  return (
    <div role="alert">
      <h2>{title}</h2>
      <p>{description}</p>
      <button className="button" onClick={reset}>
        Start over
      </button>
    </div>
  );
}

const meta: Meta<Args> = {
  title: 'Components/ErrorBoundary',
  component: ErrorBoundary,
  args: { thrown: 'Server error', onReset: fn() },
  argTypes: { thrown: { ...errorControl, description: 'What the child throws in this story.' } },
  render: (args) => <Page key={String(args.thrown)} {...args} />,
};
export default meta;
type Story = StoryObj<Args>;

export const FailedRequest: Story = {};

/** The exception's message is for logs, so the reader gets a general one. */
export const BugInTheApp: Story = { args: { thrown: 'A bug' } };

export const ThrownNull: Story = { args: { thrown: 'Nothing' } };

/** `React.lazy` keeps its rejection, so only a reload can help. */
export const LazyChunkGone: Story = { args: { thrown: 'Chunk gone' } };

export const CustomFallback: Story = { args: { fallback: (props) => <OwnFallback {...props} /> } };

export const Recovered: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText(/./, { selector: '.ree-button' }));
    await expect(canvas.getByText('The report is back.')).toBeVisible();
  },
};
