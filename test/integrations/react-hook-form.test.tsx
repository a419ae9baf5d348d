import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ApiError, ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import { Controller, FormProvider, useFieldArray, useForm, useFormContext } from 'react-hook-form';
import { beforeEach, expect, test, vi } from 'vitest';
import { input, rejection, summaryLinks } from '../components/form/support';

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

function renderForm(error: unknown) {
  return renderHook(
    ({ error }) => {
      const form = useForm({ defaultValues: { email: '', due: new Date(0), items: [{ qty: 1 }] } });
      useFieldArray({ control: form.control, name: 'items' });
      for (const name of ['email', 'due', 'items.0.qty'] as const) form.register(name);
      useServerErrors(form, error, { fieldMap: { login: 'email' } });
      return { form, errors: form.formState.errors };
    },
    { initialProps: { error } },
  );
}

test('all messages of a field are in its error, until there is no error', () => {
  const fields = ['Too short.', 'Taken.'].map((message) => ({ path: 'login', message }));
  const { result, rerender } = renderForm(new ApiError('', { status: 422, fields }));
  expect(result.current.errors.email).toMatchObject({
    type: 'server',
    message: 'Too short. Taken.',
    types: { server: ['Too short.', 'Taken.'] },
  });

  rerender({ error: null });
  expect(result.current.errors).toEqual({});
});

test('a list’s own message is at its root, beside those of its rows, and blocks nothing', async () => {
  const { result } = renderForm(rejection({ items: 'Add more.', 'items.0.qty': 'Too few.' }));
  expect(result.current.errors.items?.root?.message).toBe('Add more.');
  expect(result.current.errors.items?.map?.((row) => row?.qty?.message)).toEqual(['Too few.']);

  const save = vi.fn();
  await act(() => result.current.form.handleSubmit(save)());
  expect(save).toHaveBeenCalledOnce();
});

test('setValue is an edit, unless the value is the same', async () => {
  const { result } = renderForm(rejection({ due: 'Too early.' }));
  await act(async () => result.current.form.setValue('due', new Date(0)));
  expect(result.current.errors.due).toBeDefined();
  await act(async () => result.current.form.setValue('due', new Date(1)));
  expect(result.current.errors.due).toBeUndefined();
});

test('the same object comes back after the error was null, whatever was edited', async () => {
  const error = rejection({ email: 'Taken.' });
  const { result, rerender } = renderForm(error);
  rerender({ error: null });
  await act(async () => result.current.form.setValue('email', 'ada'));
  rerender({ error });
  expect(result.current.errors.email?.message).toBe('Taken.');
});

test('an error that the app set is neither replaced nor removed', async () => {
  const { result, rerender } = renderForm(null);
  act(() => result.current.form.setError('email', { type: 'server', message: 'Mine.' }));
  rerender({ error: rejection({ email: 'Taken.' }) });
  rerender({ error: null });
  expect(result.current.errors.email?.message).toBe('Mine.');
});

test('below a FormProvider, it works with a Controller and with FormField', async () => {
  const error = rejection({ seats: 'Too few.', email: 'Taken.' });
  function Fields() {
    const form = useFormContext();
    return (
      <FormErrors {...useServerErrors(form, error)}>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input {...form.register('email')} />
        </FormField>
        <Controller
          name="seats"
          render={({ field, fieldState }) => (
            <button id="seats" aria-label="Seats" onClick={() => field.onChange(2)}>
              {fieldState.error?.message}
            </button>
          )}
        />
      </FormErrors>
    );
  }
  function Page() {
    const form = useForm({ defaultValues: { email: '', seats: 1 } });
    const names = Object.keys(form.formState.errors).sort().join();
    return (
      <FormProvider {...form}>
        <Fields />
        <output>{names}</output>
      </FormProvider>
    );
  }
  render(<Page />);
  await waitFor(() => expect(summaryLinks()).toEqual(['Email Taken.', 'Seats Too few.']));
  expect(screen.getByText('email,seats')).toBeVisible();

  await userEvent.click(screen.getByText('Too few.', { selector: 'button' }));
  await waitFor(() => expect(summaryLinks()).toEqual(['Email Taken.']));
  await userEvent.type(input('Email'), 'a');
  expect(document.querySelector('output')).toBeEmptyDOMElement();
});
