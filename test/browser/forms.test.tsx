import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState, type ReactNode } from 'react';
import {
  ApiError,
  ErrorSummary,
  FieldError,
  FormErrors,
  FormField,
  useFieldError,
} from 'react-error-envelope';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ActionForm } from '../../stories/forms/recipes/action-form';
import { Field, input, querySummary, rejection, summaryLinks } from '../components/form/support';

/** Disables its fields while it submits, and enables them only after the error came. */
function Page({ save, children }: { save: () => Promise<unknown>; children: ReactNode }) {
  const [error, setError] = useState<unknown>(null);
  const [isSaving, setIsSaving] = useState(false);
  async function submit() {
    setIsSaving(true);
    await save().then(() => setError(null), setError);
    setTimeout(() => setIsSaving(false), 20);
  }
  return (
    <form onSubmit={(event) => (event.preventDefault(), submit())}>
      <FormErrors error={error} onRetry={submit}>
        <ErrorSummary />
        <fieldset disabled={isSaving}>{children}</fieldset>
      </FormErrors>
      <button>Save</button>
    </form>
  );
}

function renderRefused(messages: Record<string, string>, children: ReactNode) {
  render(<Page save={() => Promise.reject(rejection(messages))}>{children}</Page>, {
    wrapper: StrictMode,
  });
}

async function untilRefused() {
  await waitFor(() => expect(querySummary()).toHaveFocus());
  await waitFor(() => expect(document.querySelector('fieldset')).not.toHaveAttribute('disabled'));
}

async function save() {
  await userEvent.click(screen.getByText('Save'));
  await untilRefused();
}

test('focus ends on the summary, whose links follow the page and lead to the inputs', async () => {
  const fields = ['first', 'second', 'third'].map((name) => <Field key={name} name={name} />);
  renderRefused({ third: 'Wrong.', second: 'Wrong.' }, fields);
  await userEvent.type(input('first'), 'a{Enter}');
  await untilRefused();
  expect(querySummary()).toHaveFocus();
  expect(summaryLinks()).toEqual(['second Wrong.', 'third Wrong.']);

  await userEvent.keyboard('{Tab}{Enter}');
  expect(input('second')).toHaveFocus();
  await userEvent.keyboard('b');
  await userEvent.type(input('third'), 'c');
  expect(querySummary()).toBeNull();
  expect(input('third')).toHaveFocus();

  await save();
  expect(summaryLinks()).toHaveLength(2);
});

test('a link brings the label into view with its input', async () => {
  const gap = <div style={{ height: '200vh' }} />;
  renderRefused(
    { email: 'Taken.' },
    <>
      {gap}
      <details>
        <summary>More</summary>
        <Field name="email" />
      </details>
      {gap}
    </>,
  );
  await save();
  await userEvent.click(screen.getByRole('link'));

  expect(input('email')).toHaveFocus();
  await expect.element(document.querySelector('label')).toBeInViewport({ ratio: 1 });
  expect(location.hash).toBe('');
});

test('an action’s form keeps its text, its choice and its tick', async () => {
  render(<ActionForm save={() => Promise.reject(rejection({ email: 'Taken.' }))} />);
  await userEvent.fill(input('Email'), 'ada@example.com');
  await userEvent.selectOptions(screen.getByRole('combobox'), 'Team');
  await userEvent.click(screen.getByRole('checkbox'));
  await userEvent.click(screen.getByText('Save'));

  await waitFor(() => expect(input('Email')).toHaveAccessibleDescription('Error: Taken.'));
  expect(input('Email')).toHaveValue('ada@example.com');
  expect(screen.getByRole('combobox')).toHaveValue('Team');
  expect(screen.getByRole('checkbox')).toBeChecked();
});

test('the edit that clears a controlled input is not lost', async () => {
  function Controlled() {
    const [values, setValues] = useState({ text: '', size: 'S', terms: false });
    const set = (change: object) => setValues({ ...values, ...change });
    return (
      <>
        <input
          aria-label="Text"
          value={values.text}
          onChange={(e) => set({ text: e.target.value })}
          {...useFieldError('text').inputProps}
        />
        <select
          value={values.size}
          onChange={(e) => set({ size: e.target.value })}
          {...useFieldError('size').inputProps}
        >
          <option>S</option>
          <option>L</option>
        </select>
        <input
          type="checkbox"
          checked={values.terms}
          onChange={(e) => set({ terms: e.target.checked })}
          {...useFieldError('terms').inputProps}
        />
      </>
    );
  }
  renderRefused({ text: 'Wrong.', size: 'Wrong.', terms: 'Wrong.' }, <Controlled />);
  await save();
  await userEvent.type(input('Text'), 'ab');
  await userEvent.keyboard('{Tab}L{Tab} ');

  expect(querySummary()).toBeNull();
  expect(input('Text')).toHaveValue('ab');
  expect(screen.getByRole('combobox')).toHaveValue('L');
  expect(screen.getByRole('checkbox')).toBeChecked();
});

test('leaving an input that was typed in before the error came is no edit', async () => {
  const form = (error: unknown) => (
    <FormErrors error={error}>
      <ErrorSummary />
      <input aria-label="Email" name="email" />
      <FieldError name="email" />
    </FormErrors>
  );
  const { rerender } = render(form(null));
  await userEvent.type(input('Email'), 'ada');
  rerender(form(rejection({ email: 'Taken.' })));

  expect(querySummary()).toHaveFocus();
  expect(summaryLinks()).toEqual(['Email Taken.']);
});

test('focus goes back to the form when a retry succeeds', async () => {
  const request = vi.fn(async () => {}).mockRejectedValueOnce(new ApiError('', { status: 500 }));
  render(
    <Page save={request}>
      <Field name="email" />
    </Page>,
  );
  await save();
  await userEvent.click(screen.getByText('Try again'));

  await waitFor(() => expect(screen.getByText('Save')).toHaveFocus());
  expect(querySummary()).toBeNull();
});

test('an invalid input gets an edge, whatever its own class says', async () => {
  renderRefused(
    { email: 'Taken.' },
    <FormField name="email" label="Email">
      <input className="own" />
    </FormField>,
  );
  render(<style>{'input.own { border: 1px solid gray; box-shadow: none }'}</style>);
  await save();

  const { color } = getComputedStyle(document.querySelector('.ree-field-error')!);
  expect(getComputedStyle(input('Email')).borderTopColor).toBe(color);
});
