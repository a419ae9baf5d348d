import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { ApiError, ErrorProvider, FormErrors, useErrorSummary } from 'react-error-envelope';
import { expect, test, vi } from 'vitest';
import { Field, input, rejection } from './support';

function OwnSummary() {
  const summary = useErrorSummary();
  if (!summary) {
    return null;
  }
  return (
    <section {...summary.summaryProps}>
      <h2>{summary.title}</h2>
      {summary.issues.map(({ name, message, focus }, index) => (
        <button key={index} disabled={!focus} onClick={focus}>
          {[name, message].filter(Boolean).join(' – ')}
        </button>
      ))}
      {summary.action && <button onClick={summary.action.run}>{summary.action.label}</button>}
    </section>
  );
}

const form = (props) => (
  <FormErrors {...props}>
    <OwnSummary />
    <Field name="email" label="Email" />
  </FormErrors>
);

test('an app’s summary takes focus, leads to the field and goes with its last message', () => {
  render(form({ error: rejection({ email: 'Taken.' }) }));
  const summary = screen.getByRole('group', { name: 'Check your entries' });
  expect(summary).toHaveFocus();
  expect(summary).toHaveAccessibleDescription(/Email Taken\.$/);
  expect(summary).not.toHaveAccessibleDescription(/Check your entries/);

  fireEvent.click(screen.getByText('Email – Taken.'));
  expect(input('Email')).toHaveFocus();
  fireEvent.input(input('Email'), { target: { value: 'a' } });
  expect(screen.queryByRole('group')).toBeNull();
});

test('a message with no field has nothing to focus', () => {
  render(form({ error: rejection({}, ['Closed.']), onReveal: vi.fn() }));
  expect(screen.getByText('Closed.')).toBeDisabled();
});

test('it counts as showing the failure, and has the form’s retry', () => {
  const [onError, onRetry] = [vi.fn(), vi.fn()];
  const error = new ApiError('', { status: 503 });
  render(<ErrorProvider onError={onError}>{form({ error, onRetry })}</ErrorProvider>);
  fireEvent.click(screen.getByText('Try again'));

  expect(onRetry).toHaveBeenCalledExactlyOnceWith();
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  [
    'throws',
    () => {
      throw new Error('No such tab');
    },
  ],
  ['rejects', () => Promise.reject(new Error('No such tab'))],
])('an onReveal that %s is logged, and the link still works', async (_, onReveal) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(form({ error: rejection({ email: 'Taken.' }), onReveal }));
  fireEvent.click(screen.getByText('Email – Taken.'));

  await waitFor(() => expect(input('Email')).toHaveFocus());
  expect(input('Email')).toBeInvalid();
  expect(logged).toHaveBeenCalledOnce();
});
