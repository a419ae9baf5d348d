import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect } from 'react';
import { ErrorAlert, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { expect, waitFor } from 'storybook/test';
import { Comparison } from './support/comparison';
import { failure } from './support/failure';
import { FAILURES, slowly } from './support/failures';
import { RejectedForm } from './support/rejected-form';

function Page() {
  useEffect(() => {
    for (const requestId of ['req_5b0e7d13a9c6', 'req_c84f21e60b7d', 'req_9d6a6fe5416d']) {
      const error = failure({ code: 'rate_limited', retryAfterMs: 30_000, requestId });
      showErrorToast(error, { onRetry: slowly });
    }
  }, []);

  return (
    <div className="columns">
      <div className="stack">
        <RejectedForm />
      </div>
      <ErrorAlert error={FAILURES['Server error']} onRetry={slowly} />
      <ErrorToaster />
    </div>
  );
}

export default { title: 'Overview', tags: ['!autodocs'] } satisfies Meta;

/** The README's picture: `npm run screenshots -- sent-and-seen --looks readme`. */
export const SentAndSeen: StoryObj = {
  render: () => <Comparison />,
  async play({ canvas }) {
    await expect(await canvas.findByText(/mindestens 8 Zeichen/)).toBeVisible();
  },
};

export const Overview: StoryObj = {
  render: () => <Page />,
  async play({ canvasElement, userEvent }) {
    await waitFor(() => expect(document.querySelector('.ree-toast')).toBeVisible());
    // Takes the focus ring off the summary.
    await userEvent.click(canvasElement);
  },
};
