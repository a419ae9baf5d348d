import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as React from 'react';
import { StrictMode, useEffect, useRef, useState } from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { describe, expect, test } from 'vitest';
import { Field, Form, input, querySummary, rejection, summaryLines, summaryLinks } from './support';

describe('an old error that the app hands in on purpose', () => {
  const step = (error, name, value = '') => (
    <StrictMode>
      <Form key={name} error={error}>
        <FormField name={name} label={name}>
          <input defaultValue={value} />
        </FormField>
      </Form>
    </StrictMode>
  );
  function fail(name) {
    const error = rejection({ email: 'Taken.', phone: 'Unknown.' });
    const { rerender } = render(step(null, name));
    fireEvent.input(input(name), { target: { value: 'typed' } });
    rerender(step(error, name));
    return { error, rerender };
  }

  test('shows in each step of a wizard', () => {
    const { error, rerender } = fail('phone');
    for (const name of ['email', 'phone', 'email']) {
      fireEvent.click(document.body);
      rerender(step(error, name));
      expect(input(name)).toBeInvalid();
    }
  });

  test('shows in a form that comes back with what was typed', () => {
    const { error, rerender } = fail('email');
    fireEvent.click(document.body);
    rerender(null);
    rerender(step(error, 'email', 'typed'));
    expect(input('email')).toBeInvalid();
  });

  test('shows in a form that the app itself took away for a moment', () => {
    const { error, rerender } = fail('email');
    rerender(null);
    rerender(step(error, 'email'));
    expect(input('email')).toBeInvalid();
  });

  test('shows in every form that starts with it', () => {
    const error = rejection({ email: 'Taken.' });
    const { rerender } = render(step(error, 'email'));
    fireEvent.click(document.body);
    rerender(null);
    rerender(step(error, 'email'));
    expect(input('email')).toBeInvalid();
  });
});

describe('a reset', () => {
  test('clears its own form alone', () => {
    const around = (label) => (
      <FormErrors error={rejection({ email: 'Taken.' })}>
        <ErrorSummary />
        <form>
          <Field name="email" label={label} />
        </form>
      </FormErrors>
    );
    render(
      <>
        {around('Billing')}
        {around('Shipping')}
      </>,
    );
    act(() => document.forms[1].reset());
    expect(summaryLinks()).toEqual(['Billing Taken.']);
  });

  test('that React does after an action leaves the failure', async () => {
    let finish;
    function Page() {
      const [error, setError] = useState(null);
      async function action() {
        await Promise.resolve();
        setError(rejection({ email: 'Taken.' }));
        await new Promise((resolve) => (finish = resolve));
      }
      return (
        <form
          // React 18 has no actions, and its forms are never reset for them.
          {...('useActionState' in React ? { action } : { onSubmit: action })}
        >
          <FormErrors error={error}>
            <ErrorSummary />
            <Field name="email" />
          </FormErrors>
          <button type="reset">Reset</button>
        </form>
      );
    }
    render(<Page />);
    fireEvent.submit(document.forms[0]);
    await waitFor(() => expect(querySummary()).toHaveFocus());
    await act(async () => finish());
    expect(input('email')).toBeInvalid();

    fireEvent.click(screen.getByText('Reset'));
    expect(querySummary()).toBeNull();
  });

  test('with which the app meets a failure leaves it', () => {
    function SignIn({ error }) {
      const ref = useRef(null);
      useEffect(() => ref.current.reset(), [error]);
      return (
        <form ref={ref}>
          <FormErrors error={error}>
            <ErrorSummary />
          </FormErrors>
        </form>
      );
    }
    render(<SignIn error={null} />).rerender(<SignIn error={rejection({}, ['Closed.'])} />);
    expect(summaryLines()).toEqual(['Closed.']);
  });
});

describe('rows that change in flight', () => {
  const list = (rows, error, keyOf) => (
    <Form error={error}>
      {rows.map((row, index) => (
        <FormField key={keyOf(row, index)} name={`items.${index}.sku`} label={row}>
          <input value={row} readOnly />
        </FormField>
      ))}
    </Form>
  );
  const soldOut = () => rejection({ 'items.1.sku': 'Sold out.' });

  test('leave the message in the summary, where they are keyed by index', () => {
    const byIndex = (_, index) => index;
    const { rerender } = render(list(['A', 'B', 'C'], null, byIndex));
    fireEvent.submit(document.forms[0]);
    rerender(list(['B', 'C'], null, byIndex));
    rerender(list(['B', 'C'], soldOut(), byIndex));

    expect(summaryLinks()).toEqual([]);
    expect(querySummary()).toHaveTextContent('Sold out.');
  });

  test('are not guessed at for a second failure with no submit of its own', () => {
    const { rerender } = render(list(['A', 'B', 'C'], null, String));
    fireEvent.submit(document.forms[0]);
    rerender(list(['B', 'C'], soldOut(), String));
    expect(summaryLinks()).toEqual(['B Sold out.']);

    rerender(list(['B', 'C'], soldOut(), String));
    expect(summaryLinks()).toEqual([]);
    expect(querySummary()).toHaveTextContent('Sold out.');
  });
});
