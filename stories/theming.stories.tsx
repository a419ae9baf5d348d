import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorAlert } from 'react-error-envelope';
import { FAILURES, slowly } from './support/failures';
import { RejectedForm } from './support/rejected-form';
import './theming.css';

function Family(props: { className?: string }) {
  return (
    <div {...props}>
      <div className="stack narrow">
        <ErrorAlert error={FAILURES['Server error']} onRetry={slowly} onDismiss={() => {}} />
        <RejectedForm />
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
