import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { StrictMode, useState } from 'react';
import { ApiError, ErrorSummary, FieldError, FormErrors, FormField } from 'react-error-envelope';
import { describe, expect, test } from 'vitest';
import { Field, Form, input, rejection, summaryLines, summaryLinks, textsOf } from './support';

test('a message shows at its field, and in the summary by the label', () => {
  render(<Form error={rejection({ first_name: 'Too short.' })} />, { wrapper: StrictMode });

  expect(input('First name')).toBeInvalid();
  expect(input('First name')).toHaveAccessibleDescription('Error: Too short.');
  expect(input('First name').parentElement).toHaveAttribute('data-invalid');
  expect(input('Email')).not.toHaveAttribute('aria-invalid');
  expect(input('Email').parentElement).not.toHaveAttribute('data-invalid');
  expect(summaryLinks()).toEqual(['First name Too short.']);
});

test('the summary starts with what has no field, then follows the page', () => {
  const messages = { email: 'Taken.', tenantId: 'Unknown.', firstName: 'Too short.' };
  render(<Form error={rejection(messages, ['Sign-up is closed.'])} />);

  expect(summaryLines()).toEqual([
    'Sign-up is closed.',
    'Tenant ID Unknown.',
    'First name Too short.',
    'Email Taken.',
  ]);
});

test('a field map is applied, also when it changes', () => {
  const error = rejection({ login: 'Taken.' });
  const { rerender } = render(<Form error={error} fieldMap={{ login: 'email' }} />);
  expect(summaryLinks()).toEqual(['Email Taken.']);

  rerender(<Form error={error} fieldMap={{ login: 'firstName' }} />);
  expect(summaryLinks()).toEqual(['First name Taken.']);
  expect(input('Email')).toBeValid();
});

test('a field that mounts takes its message, and gives it back when it unmounts', async () => {
  function Optional() {
    const [isShown, setIsShown] = useState(false);
    return (
      <>
        <button type="button" onClick={() => setIsShown(!isShown)}>
          Toggle
        </button>
        {isShown && <Field name="vatId" label="VAT ID" />}
      </>
    );
  }
  render(
    <Form error={rejection({ vat_id: 'Unknown.' })}>
      <Optional />
    </Form>,
  );
  expect(summaryLines()).toEqual(['VAT ID Unknown.']);

  await userEvent.click(screen.getByText('Toggle'));
  expect(input('VAT ID')).toBeInvalid();
  expect(summaryLinks()).toEqual(['VAT ID Unknown.']);
  expect(screen.getByText('Toggle')).toHaveFocus();

  await userEvent.click(screen.getByText('Toggle'));
  expect(summaryLines()).toEqual(['VAT ID Unknown.']);
  expect(summaryLinks()).toEqual([]);
});

test('two forms with the same names keep to themselves', async () => {
  const around = (title: string) => (
    <FormErrors error={rejection({ email: `${title} failed.` })}>
      <ErrorSummary />
      <form>
        <label>
          {title} <input name="email" />
        </label>
        <FieldError name="email" />
      </form>
    </FormErrors>
  );
  render(
    <>
      {around('Billing')}
      {around('Shipping')}
    </>,
  );
  expect(summaryLinks()).toEqual(['Billing Billing failed.', 'Shipping Shipping failed.']);

  await userEvent.type(input('Shipping'), 'a');
  expect(summaryLinks()).toEqual(['Billing Billing failed.']);
});

describe('groups and selects', () => {
  const error = () => rejection({ plan: 'Sold out.', 'topics.1': 'Closed.', size: 'Too big.' });
  const fields = (
    <>
      <FormField name="plan" label="Plan">
        <div role="radiogroup">
          <label>
            <input type="radio" name="plan" /> Free
          </label>
          <label>
            <input type="radio" name="plan" defaultChecked /> Pro
          </label>
        </div>
      </FormField>
      <fieldset>
        <legend>Topics: *</legend>
        <label>
          <input type="checkbox" name="topics[]" /> News
        </label>
        <label>
          <input type="checkbox" name="topics[]" /> Tips
        </label>
        <FieldError name="topics" />
      </fieldset>
      <label>
        Size <span aria-hidden>*</span>
        <select name="size">
          <option>S</option>
          <option>L</option>
        </select>
        <FieldError name="size" />
      </label>
    </>
  );

  test('are listed by the label of the whole', async () => {
    render(<Form error={error()}>{fields}</Form>);
    expect(summaryLinks()).toEqual(['Plan Sold out.', 'Topics Closed.', 'Size Too big.']);
    expect(screen.getByRole('radiogroup', { name: 'Plan' })).toBeInvalid();

    await userEvent.click(screen.getByRole('link', { name: /Plan/ }));
    expect(screen.getByLabelText('Pro')).toHaveFocus();
  });

  test('are cleared by any of their inputs', async () => {
    render(<Form error={error()}>{fields}</Form>);
    await userEvent.click(screen.getByLabelText('Free'));
    await userEvent.click(screen.getByLabelText('Tips'));
    expect(summaryLinks()).toEqual(['Size Too big.']);
    await userEvent.selectOptions(screen.getByRole('combobox'), 'L');
    expect(summaryLines()).toEqual([]);
  });
});

describe('list rows', () => {
  const error = rejection({ 'items.0.qty': 'Too few.', 'items.1.qty': 'Too many.' });
  const list = (rows: string[]) => (
    <Form error={error}>
      {rows.map((row, index) => (
        <Field key={row} name={`items[${index}].qty`} label={row} />
      ))}
    </Form>
  );

  test.each([
    [
      ['B', 'C'],
      ['Items 1, qty Too few.', 'B Too many.'],
    ],
    [
      ['New', 'A', 'B', 'C'],
      ['A Too few.', 'B Too many.'],
    ],
    [
      ['C', 'B', 'A'],
      ['B Too many.', 'A Too few.'],
    ],
  ])('keep their messages when A, B, C become %j', (rows, lines) => {
    render(list(['A', 'B', 'C'])).rerender(list(rows));
    expect(summaryLines()).toEqual(lines);
  });

  test('a field that is reused for another name leaves its message behind', () => {
    const step = (name: string) => (
      <Form error={error}>
        <Field name={name} />
      </Form>
    );
    render(step('items.0.qty')).rerender(step('phone'));
    expect(input('phone')).toBeValid();
    expect(summaryLines()).toHaveLength(2);
  });
});

test('odd paths are shown and do no harm', () => {
  const paths = ['__proto__.x', 'constructor', 'a..b', 'items[999999999]', '', '"]', '\ud800'];
  const fields = paths.map((path, index) => ({ path, message: `Message ${index}.` }));
  render(<Form error={new ApiError('', { status: 422, fields })} />);

  for (const { message } of fields) expect(screen.getByText(message)).toBeVisible();
  expect({}).not.toHaveProperty('x');
});

test('for any paths and fields, each message is at its field, in the summary or counted', () => {
  const segment = fc.constantFrom('a', 'A', 'a_b', 'aB', 'items', '0', '1', '', '__proto__', '[0]');
  const path = fc.oneof(
    { weight: 5, arbitrary: fc.array(segment, { maxLength: 3 }).map((parts) => parts.join('.')) },
    fc.string(),
  );
  const paths = fc.array(path, { minLength: 1, maxLength: 70, size: 'max' });
  const fieldMap = fc.dictionary(path, path, { maxKeys: 2 });

  const property = fc.property(paths, fc.array(path), fieldMap, (paths, names, fieldMap) => {
    const fields = paths.map((path, index) => ({ path, message: `Message ${index}.` }));
    const error = new ApiError('', { status: 422, fields });
    const { container, unmount } = render(
      <Form error={error} fieldMap={fieldMap}>
        {names.map((name, index) => (
          <Field key={index} name={name} label="Field" />
        ))}
      </Form>,
    );
    const messagesIn = (selector: string) =>
      textsOf(container.querySelectorAll(selector)).map((text) => text.match(/Message \d+\.$/)![0]);
    const listed = messagesIn('li');
    const inline = messagesIn('.ree-field-error bdi');
    const more = within(container)
      .queryByText(/^and \d+ more$/)
      ?.textContent.match(/\d+/);
    const linked = messagesIn('a');
    unmount();

    expect(new Set(listed).size + Number(more ?? 0)).toBe(paths.length);
    expect(inline).toEqual(expect.arrayContaining(linked));
    expect(listed.filter((message) => inline.includes(message))).toEqual(linked);
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
