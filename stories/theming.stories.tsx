import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { ErrorAlert, ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { FAILURES, slowly } from './support/failures';
import './theming.css';

function Family({ children, ...props }: { children?: ReactNode; className?: string }) {
  return (
    <div {...props}>
      <div className="stack narrow">
        {children}
        <ErrorAlert error={FAILURES['Server error']} onRetry={slowly} onDismiss={() => {}} />
        <FormErrors error={FAILURES['Field errors']}>
          <ErrorSummary />
          <FormField name="email" label="Email">
            <input className="input" type="email" defaultValue="billing@example.com" />
          </FormField>
          <FormField name="amount" label="Amount">
            <input className="input" defaultValue="0" />
          </FormField>
        </FormErrors>
      </div>
    </div>
  );
}

export default { title: 'Theming' } satisfies Meta;

export const Default: StoryObj = { render: () => <Family /> };

/** A dozen custom properties on an ancestor. */
export const Rethemed: StoryObj = { render: () => <Family className="paper-theme" /> };

/** Under a reset like Tailwind's, loaded after the kit's styles. */
export const BesideAReset: StoryObj = { render: () => <Family className="with-reset" /> };

/** `data-error-theme` overrides the page's `color-scheme`. */
export const ForcedTheme: StoryObj = {
  render: () => (
    <div className="grid">
      <ErrorAlert error={FAILURES['Server error']} onRetry={slowly} data-error-theme="light" />
      <ErrorAlert error={FAILURES['Server error']} onRetry={slowly} data-error-theme="dark" />
    </div>
  ),
};
