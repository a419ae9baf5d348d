import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorAlert } from 'react-error-envelope';
import { expect } from 'storybook/test';
import { ACCOUNT_REASONS } from '../src/core/meaning/reasons/account';
import { DATA_REASONS } from '../src/core/meaning/reasons/data';
import { PAYMENT_REASONS } from '../src/core/meaning/reasons/payment';
import { REQUEST_REASONS } from '../src/core/meaning/reasons/request';
import { SESSION_REASONS } from '../src/core/meaning/reasons/session';
import { SIGN_IN_REASONS } from '../src/core/meaning/reasons/sign-in';
import { failure } from './support/failure';
import { slowly } from './support/failures';

const GROUPS = {
  'Signing in': SIGN_IN_REASONS,
  'The account': ACCOUNT_REASONS,
  'The session': SESSION_REASONS,
  'Payments and plans': PAYMENT_REASONS,
  'The data': DATA_REASONS,
  'The request': REQUEST_REASONS,
};

function Example({ reason }: { reason: string }) {
  const error = failure({ reason });
  return (
    <div className="stack tight">
      <p className="caption">
        <bdi>
          {error.status} {error.reason}
        </bdi>
      </p>
      <ErrorAlert error={error} onRetry={slowly} onRefetch={slowly} />
    </div>
  );
}

function Gallery() {
  return (
    <div className="stack">
      {Object.entries(GROUPS).map(([heading, reasons]) => (
        <section key={heading} className="stack">
          <h2 className="heading">{heading}</h2>
          <div className="grid">
            {Object.keys(reasons).map((reason) => (
              <Example key={reason} reason={reason} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}

/** Every reason, with its words and its button. The toolbar changes the language. */
const meta: Meta = { title: 'Reasons', render: () => <Gallery /> };
export default meta;

export const EveryReason: StoryObj = {
  async play({ canvas }) {
    await expect(canvas.getByText('402 card_declined')).toBeVisible();
  },
};
