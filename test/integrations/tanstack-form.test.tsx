import * as library from '@tanstack/react-form';
import { useField, useForm } from '@tanstack/react-form';
import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useServerErrors, type ServerErrorsOptions } from 'react-error-envelope/tanstack-form';
import { expect, test, vi } from 'vitest';
import { rejection } from '../components/form/support';

function renderForm(error: unknown, options?: ServerErrorsOptions) {
  return renderHook(
    ({ error }) => {
      const form = useForm({ defaultValues: { email: '' }, canSubmitWhenInvalid: true });
      const field = useField({ form, name: 'email' });
      useServerErrors(form, error, options);
      return { form, field, meta: field.state.meta };
    },
    { initialProps: { error } },
  );
}

test('the messages are in the onServer slot, until there is no error', () => {
  const { result, rerender } = renderForm(rejection({ login: 'Taken.' }), {
    fieldMap: { login: 'email' },
  });
  expect(result.current.meta).toMatchObject({
    errorMap: { onServer: ['Taken.'] },
    isTouched: true,
  });
  expect(result.current.form.state.canSubmit).toBe(true);

  rerender({ error: null });
  expect(result.current.meta.errors).toEqual([]);
});

test('they can have the shape of a schema’s issues', () => {
  const { result } = renderForm(rejection({ email: 'Taken.' }), { errorShape: 'issue' });
  expect(result.current.meta.errors).toEqual([{ message: 'Taken.' }]);
});

test('an onServer error that the app set is neither replaced nor removed', () => {
  const { result, rerender } = renderForm(null);
  act(() => result.current.field.setErrorMap({ onServer: 'Mine.' } as never));
  rerender({ error: rejection({ email: 'Taken.' }) });
  rerender({ error: null });
  expect(result.current.meta.errors).toEqual(['Mine.']);
});

// The oldest supported versions have no groups.
test.runIf('FormGroup' in library)(
  'a group of fields can be submitted again by itself',
  async () => {
    const error = rejection({ 'step.email': 'Taken.' });
    const onGroupSubmit = vi.fn();
    function Wizard() {
      const form = useForm({ defaultValues: { step: { email: '' } } });
      useServerErrors(form, error);
      return (
        <form.FormGroup name="step" onGroupSubmit={onGroupSubmit}>
          {(group) => (
            <form.Field name="step.email">
              {({ state }) => (
                <button onClick={() => group.handleSubmit()}>{state.meta.errors}</button>
              )}
            </form.Field>
          )}
        </form.FormGroup>
      );
    }
    render(<Wizard />);
    await userEvent.click(await screen.findByText('Taken.'));
    await waitFor(() => expect(onGroupSubmit).toHaveBeenCalledOnce());
  },
);
