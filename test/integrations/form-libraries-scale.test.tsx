import { act, fireEvent, render, screen } from '@testing-library/react';
import { ErrorSummary, FormErrors } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { rejection } from '../components/form/support';

test('the hook does not render a form of 1,000 invalid fields when one is edited', async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `field${index}`);
  const error = rejection(Object.fromEntries(names.map((name) => [name, 'Wrong.'])));
  const onRender = vi.fn();
  function Page() {
    onRender();
    const form = useForm();
    return (
      <FormErrors {...useServerErrors(form, error)}>
        <ErrorSummary />
        {names.map((name) => (
          <input key={name} aria-label={name} {...form.register(name)} />
        ))}
      </FormErrors>
    );
  }
  await act(async () => render(<Page />));

  onRender.mockClear();
  const edited = document.querySelector('[name=field500]')!;
  await act(async () => fireEvent.input(edited, { target: { value: 'a' } }));
  expect(screen.getByText('and 949 more')).toBeInTheDocument();
  expect(onRender).not.toHaveBeenCalled();
});
