import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, type ComponentType } from 'react';
import { ApiError, createFetch, ErrorProvider } from 'react-error-envelope';
import { describe, expect, test, vi } from 'vitest';
import {
  input,
  querySummary,
  rejection,
  summaryLines,
  summaryLinks,
} from '../components/form/support';
import { serve } from '../support/server';
import {
  HookFormOrder,
  PlainOrder,
  refuseBlank,
  TanStackOrder,
  type Order,
  type OrderProps,
} from './example-forms';

type Form = ComponentType<OrderProps>;

function resolver(values: Order) {
  const message = refuseBlank(values.firstName);
  return message
    ? { values: {}, errors: { firstName: { type: 'blank', message } } }
    : { values, errors: {} };
}

const VALIDATING: [string, Form][] = [
  ['React Hook Form', HookFormOrder],
  ['React Hook Form, validating on blur', (props) => <HookFormOrder {...props} mode="all" />],
  ['React Hook Form with a resolver', (props) => <HookFormOrder {...props} resolver={resolver} />],
  ['TanStack Form with form validators', (props) => <TanStackOrder {...props} validates="form" />],
  [
    'TanStack Form with field validators',
    (props) => <TanStackOrder {...props} validates="field" />,
  ],
];
const LIBRARIES: [string, Form][] = [...VALIDATING, ['TanStack Form', TanStackOrder]];

const press = (text: string) => userEvent.click(screen.getByText(text));

/** Each invalid input's label, with the message beside it. */
const marked = () =>
  [...document.querySelectorAll<HTMLInputElement>('[aria-invalid=true]')].map(
    (field) =>
      `${field.labels![0]!.firstChild!.textContent} ${field.nextSibling!.textContent!.replace('Error: ', '')}`,
  );

/** Waits until these messages are at their inputs, and linked in the summary. */
const expectMarked = (...lines: string[]) =>
  waitFor(() =>
    expect({ marked: marked(), linked: summaryLinks() }).toEqual({ marked: lines, linked: lines }),
  );

async function submit(Form: Form, failure: () => unknown) {
  const save = vi.fn(() => Promise.reject(failure()));
  const page = (language: string) => (
    <ErrorProvider language={language} fieldMessages={{ de: { taken: 'Vergeben.' } }}>
      <Form save={save} />
    </ErrorProvider>
  );
  const { rerender } = render(page('en'), { wrapper: StrictMode });
  await press('Save');
  await waitFor(() => expect(querySummary()).toHaveFocus());
  return { save, switchTo: (language: string) => rerender(page(language)) };
}

describe.each([['a plain form', PlainOrder] as [string, Form], ...LIBRARIES])('%s', (_, Form) => {
  test('a 422 marks its fields, lists the rest and lets the next submit through', async () => {
    const body = {
      first_name: ['Too short.'],
      'Items[0].Qty': ['Too few.'],
      tenantId: ['Unknown.'],
      non_field_errors: ['Orders are closed.'],
    };
    let requests = 0;
    const origin = await serve((_, response) => {
      response.writeHead(++requests > 1 ? 200 : 422, { 'content-type': 'application/json' });
      response.end(JSON.stringify(body));
    });
    render(<Form save={() => createFetch()(origin, { method: 'POST' })} />);

    await press('Save');
    await expectMarked('First name Too short.', 'Pens Too few.');
    expect(summaryLines().slice(0, 2)).toEqual(['Orders are closed.', 'Tenant ID Unknown.']);
    await userEvent.click(screen.getByRole('link', { name: /Pens/ }));
    expect(input('Pens')).toHaveFocus();

    await press('Save');
    await waitFor(() => expect(querySummary()).toBeNull());
    await expectMarked();
    expect(requests).toBe(2);
  });

  test('an error stays until its own field is edited, and comes back with the next submit', async () => {
    const { save } = await submit(Form, () =>
      rejection({ firstName: 'No.', email: 'Taken.', 'items.0.qty': 'Too few.' }),
    );
    for (const name of ['First name', 'Pens']) await userEvent.click(input(name));
    await userEvent.type(input('Email'), 'x');
    await expectMarked('First name No.', 'Pens Too few.');
    expect(input('Email')).toHaveFocus();

    await press('Save');
    await expectMarked('First name No.', 'Email Taken.', 'Pens Too few.');
    expect(save).toHaveBeenCalledTimes(2);
    expect((input('Email') as HTMLInputElement).value).toMatch(/x$/);
  });

  test('a field takes its message when it mounts, and gives it back', async () => {
    const { save } = await submit(Form, () => rejection({ vat_id: 'Unknown.' }));
    expect(summaryLines()).toEqual(['VAT ID Unknown.']);
    await press('Business');
    await expectMarked('VAT ID Unknown.');
    await press('Business');
    await waitFor(() => expect(summaryLines()).toEqual(['VAT ID Unknown.']));

    await press('Save');
    await waitFor(() => expect(save).toHaveBeenCalledTimes(2));
  });

  test('a message stays with its row', async () => {
    await submit(Form, () => rejection({ 'items.0.qty': 'Too few.', 'items.1.qty': 'Sold out.' }));
    await press('Swap');
    await expectMarked('Ink Sold out.', 'Pens Too few.');
    await press('Remove first');
    await expectMarked('Pens Too few.');
  });

  test('messages follow the language', async () => {
    const fields = [{ path: 'email', code: 'taken', message: 'Taken.' }];
    const { switchTo } = await submit(Form, () => new ApiError('', { status: 422, fields }));
    switchTo('de');
    await waitFor(() => expect(marked()).toEqual([expect.stringMatching(/Vergeben\.$/)]));
    expect(summaryLinks()).toEqual(['Email Vergeben.']);
  });

  test('odd paths are listed and block nothing', async () => {
    const paths = ['__proto__.x', 'a..b', 'items[999999999]', 'root', 'email.type'];
    const { save } = await submit(Form, () =>
      rejection(Object.fromEntries(paths.map((path) => [path, 'Odd.']))),
    );
    await expectMarked('Email Odd.');
    expect(summaryLines()).toHaveLength(paths.length);

    await press('Save');
    await waitFor(() => expect(save).toHaveBeenCalledTimes(2));
  });
});

describe.each(LIBRARIES)('%s', (_, Form) => {
  test('a 500 leaves the form valid, and can be retried', async () => {
    const { save } = await submit(Form, () => new ApiError('', { status: 500 }));
    await waitFor(() => expect(screen.getByText('Save if valid')).toBeEnabled());
    expect(marked()).toEqual([]);

    await press('Try again');
    await waitFor(() => expect(save).toHaveBeenCalledTimes(2));
  });

  test('a button that is disabled while the form is invalid stays enabled', async () => {
    await submit(Form, () => rejection({ firstName: 'No.', email: 'Taken.' }));
    await expectMarked('First name No.', 'Email Taken.');
    await waitFor(() => expect(screen.getByText('Save if valid')).toBeEnabled());

    await userEvent.type(input('Email'), 'x{Tab}');
    await expectMarked('First name No.');
    await waitFor(() => expect(screen.getByText('Save if valid')).toBeEnabled());
  });

  test('a reset clears the fields', async () => {
    await submit(Form, () => rejection({ email: 'Taken.' }));
    await expectMarked('Email Taken.');
    await press('Reset');
    await expectMarked();
  });
});

test.each(VALIDATING)('%s keeps its own errors', async (_, Form) => {
  const { save } = await submit(Form, () => rejection({ firstName: 'No.', email: 'Taken.' }));
  await userEvent.clear(input('First name'));
  await press('Save');
  await waitFor(() => expect(marked()).toEqual(['First name Enter a name.', 'Email Taken.']));
  expect(screen.getByText('Save if valid')).toBeDisabled();

  await userEvent.type(input('Email'), 'x');
  await waitFor(() => expect(marked()).toEqual(['First name Enter a name.']));
  expect(save).toHaveBeenCalledOnce();
});
