import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { FieldError, FormField, useFieldError } from 'react-error-envelope';
import { expect, test, vi } from 'vitest';
import { Form, input, querySummary, rejection, summaryLines } from './support';

const both = () => rejection({ firstName: 'Too short.', email: 'Taken.' });

function OwnInput({ name }: { name: string }) {
  const { messages, inputProps, errorProps } = useFieldError(name);
  return (
    <>
      <input aria-label="Own" {...inputProps} />
      <p {...errorProps}>{messages.join(' ')}</p>
    </>
  );
}

function Stepper({ id, onChange }: { id?: string; onChange?: (value: number) => void }) {
  return <button type="button" id={id} onClick={() => onChange?.(2)} />;
}

test('an error stays through blur, rerenders and edits of other fields', async () => {
  const error = both();
  const { rerender } = render(<Form error={error} />);
  await userEvent.click(input('Email'));
  await userEvent.type(input('First name'), 'Ada');
  rerender(<Form error={error} />);

  expect(input('Email')).toBeInvalid();
  expect(input('First name')).toBeValid();
  expect(summaryLines()).toEqual(['Email Taken.']);
});

test('the summary goes with its last message, and an equal error comes back', async () => {
  const { rerender } = render(<Form error={rejection({ email: 'Taken.' })} />);
  await userEvent.type(input('Email'), 'ada');
  expect(querySummary()).toBeNull();
  expect(input('Email')).toHaveFocus();

  await userEvent.tab();
  rerender(<Form error={rejection({ email: 'Taken.' })} />);
  expect(input('Email')).toBeInvalid();
  expect(input('Email')).toHaveValue('ada');
  expect(querySummary()).toHaveFocus();
});

test('the same object comes back after the error was null', async () => {
  const error = both();
  const { rerender } = render(<Form error={error} />);
  await userEvent.type(input('Email'), 'ada{Tab}');
  rerender(<Form error={null} />);
  expect(querySummary()).toBeNull();

  rerender(<Form error={error} />);
  expect(input('Email')).toBeInvalid();
  expect(querySummary()).toHaveFocus();
});

test('the input keeps its own id, name, ref, onChange and description', async () => {
  const ref = createRef<HTMLInputElement>();
  const onChange = vi.fn();
  render(
    <Form error={rejection({ 'user.email': 'Taken.' })}>
      <p id="hint">For receipts.</p>
      <FormField name="user.email" label="Email">
        <input id="own" name="user[email]" ref={ref} onChange={onChange} aria-describedby="hint" />
      </FormField>
    </Form>,
  );
  expect(ref.current).toBe(input('Email'));
  expect(ref.current).toMatchObject({ id: 'own', name: 'user[email]' });
  expect(ref.current).toHaveAccessibleDescription('For receipts. Error: Taken.');

  await userEvent.type(input('Email'), 'a');
  expect(onChange).toHaveBeenCalledOnce();
  expect(ref.current).toHaveAttribute('aria-describedby', 'hint');
});

test('an input whose onChange gives a value is linked and cleared', async () => {
  const onChange = vi.fn();
  render(
    <Form error={rejection({ seats: 'Too few.', rooms: 'Too many.' })}>
      <FormField name="seats" label="Seats">
        <Stepper onChange={onChange} />
      </FormField>
      <FormField name="rooms" label="Rooms">
        {({ id }, { clear }) => <Stepper id={id} onChange={clear} />}
      </FormField>
    </Form>,
  );
  await userEvent.click(screen.getByRole('link', { name: 'Seats Too few.' }));
  await userEvent.keyboard('{Enter}');
  expect(onChange).toHaveBeenCalledExactlyOnceWith(2);
  expect(summaryLines()).toEqual(['Rooms Too many.']);

  await userEvent.click(screen.getByRole('button', { name: 'Rooms' }));
  expect(querySummary()).toBeNull();
});

test('an input that a function returns is tied to its field as a child is', async () => {
  render(
    <Form error={rejection({ seats: 'Too few.', email: 'Taken.' })}>
      <p id="hint">For receipts.</p>
      <FormField name="email" label="Email">
        {(props) => <input {...props} id="own" aria-describedby="hint" />}
      </FormField>
      <FormField name="seats" label="Seats">
        {(props) => <Stepper {...props} />}
      </FormField>
    </Form>,
  );
  expect(input('Email')).toHaveAttribute('id', 'own');
  expect(input('Email')).toHaveAccessibleDescription('For receipts. Error: Taken.');

  await userEvent.click(screen.getByRole('button', { name: 'Seats' }));
  expect(summaryLines()).toEqual(['Email Taken.']);
});

test('props that are spread last do not replace the onChange of a controlled input', async () => {
  function Controlled() {
    const [value, setValue] = useState('');
    return (
      <FormField name="email" label="Email">
        {(props) => <input value={value} onChange={(e) => setValue(e.target.value)} {...props} />}
      </FormField>
    );
  }
  render(
    <Form error={rejection({ email: 'Taken.' })}>
      <Controlled />
    </Form>,
  );
  expect(input('Email')).toHaveAccessibleDescription('Error: Taken.');
  await userEvent.type(input('Email'), 'ada');
  expect(input('Email')).toHaveValue('ada');
  expect(input('Email')).toBeValid();
});

test('useFieldError ties an input of your own to its messages, also in a portal', async () => {
  render(<Form error={both()}>{createPortal(<OwnInput name="email" />, document.body)}</Form>);
  expect(input('Own')).toHaveAccessibleDescription('Taken.');
  await userEvent.click(screen.getByRole('link', { name: 'Own Taken.' }));
  expect(input('Own')).toHaveFocus();

  fireEvent.change(input('Own'), { target: { value: 'ada' } });
  expect(input('Own')).toBeValid();
});

test('the props of useFieldError point at a FieldError of the same name', () => {
  function Parts() {
    return <input aria-label="Email" {...useFieldError('email').inputProps} />;
  }
  render(
    <Form error={both()}>
      <Parts />
      <FieldError name="email" />
    </Form>,
  );
  expect(input('Email')).toHaveAccessibleDescription('Error: Taken.');
});

test('an input that takes only the messages is found by its name, in its own form', async () => {
  function Named({ label }: { label: string }) {
    const { invalid } = useFieldError('email');
    return <input name="email" aria-label={label} aria-invalid={invalid} />;
  }
  for (const label of ['Billing', 'Shipping']) {
    render(
      <Form error={rejection({ email: 'Taken.' })}>
        <Named label={label} />
      </Form>,
    );
  }
  await userEvent.type(input('Shipping'), 'a');
  expect(input('Shipping')).toBeValid();
  expect(summaryLines()).toEqual(['Billing Taken.']);
});

test('outside FormErrors, a FormField is a plain labelled field', async () => {
  render(
    <FormField name="email" label="Email">
      <input />
    </FormField>,
  );
  await userEvent.type(input('Email'), 'ada');
  expect(input('Email')).toHaveAttribute('name', 'email');
  expect(input('Email')).not.toHaveAttribute('aria-describedby');
});
