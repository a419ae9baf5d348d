import type { Decorator, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, type ReactNode } from 'react';
import { FormErrors, FormField } from 'react-error-envelope';
import { expect, waitFor } from 'storybook/test';
import './forms.css';

export function SignUpFields() {
  return (
    <>
      <FormField name="firstName" label="First name">
        <input className="input" autoComplete="given-name" />
      </FormField>
      <FormField name="email" label="Email">
        <input className="input" type="email" defaultValue="ada@example.com" />
      </FormField>
    </>
  );
}

/** A docs page shows many summaries at once. If each took focus, it would scroll to the last. */
function Page({ refusesFocus, children }: { refusesFocus: boolean; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => ref.current?.removeAttribute('inert'), []);
  return (
    <div ref={ref} className="stack narrow" inert={refusesFocus}>
      {children}
    </div>
  );
}

export const inNarrowPage: Decorator = (Story, { viewMode }) => (
  <Page refusesFocus={viewMode === 'docs'}>
    <Story />
  </Page>
);

/** Puts a part inside a form whose submit failed with the story's `error`. */
export const inFailedForm: Decorator = (Story, { args }) => (
  <FormErrors
    error={args.error}
    onRetry={args.onRetry as never}
    onRefetch={args.onRefetch as never}
  >
    <Story />
  </FormErrors>
);

/** Submits the story's form, and waits for the summary to take focus. */
export const submitAndFail: StoryObj['play'] = async ({ canvas, canvasElement, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(canvasElement.querySelector('.ree-summary')).toHaveFocus(), {
    timeout: 10_000,
  });
  await waitFor(() => expect(canvasElement.querySelector('[aria-invalid=true]')).toBeVisible());
};
