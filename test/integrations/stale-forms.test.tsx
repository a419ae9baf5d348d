import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { ApiError } from 'react-error-envelope';
import { describe, expect, test } from 'vitest';
import { input, querySummary, rejection, summaryLinks } from '../components/form/support';
import { deferred } from '../support/failures';
import { HookFormOrder, PlainOrder, SaveAbove, TanStackOrder } from './example-forms';

const press = (text) => act(async () => void fireEvent.click(screen.getByText(text)));
const marked = () =>
  [...document.querySelectorAll<HTMLInputElement>('[aria-invalid=true]')].map(
    ({ labels }) => labels[0].firstChild.textContent,
  );

function Drawer({ children }) {
  const [isOpen, setIsOpen] = useState(true);
  return (
    <>
      <button onClick={() => setIsOpen(!isOpen)}>Drawer</button>
      {isOpen && children}
    </>
  );
}

/** A form in a drawer, below the state of its save. Returns a function that fails the save. */
function renderDrawer(Form) {
  let request;
  const save = () => (request = deferred()).promise;
  render(
    <SaveAbove save={save}>
      <Drawer>
        <Form save={save} />
      </Drawer>
    </SaveAbove>,
    { wrapper: StrictMode },
  );
  return async (error) => {
    await waitFor(() => expect(request).toBeDefined());
    await act(async () => request.reject(error));
    request = undefined;
    await waitFor(() => expect(querySummary()).toHaveFocus());
  };
}

const FAILURES = [
  ['field errors', () => rejection({ email: 'Taken.', tenantId: 'Unknown.' }, ['Closed.'])],
  ['a 500', () => new ApiError('', { status: 500 })],
] as const;

describe.each([
  ['a plain form', PlainOrder],
  ['React Hook Form', HookFormOrder],
  ['TanStack Form', TanStackOrder],
])('%s', (_, Form) => {
  describe.each(FAILURES)('after %s', (_, failure) => {
    test.each([
      ['closed and opened again', ['Drawer', 'Drawer']],
      ['reset', ['Reset']],
    ])('is clean when %s, until it fails itself', async (_, presses) => {
      const fail = renderDrawer(Form);
      await press('Save');
      await fail(failure());
      for (const text of presses) {
        await press(text);
      }
      expect({ summary: querySummary(), marked: marked() }).toEqual({ summary: null, marked: [] });

      await press('Save');
      expect(querySummary()).toBeNull();
      await fail(rejection({ firstName: 'No.' }));
      await waitFor(() => expect(marked()).toEqual(['First name']));
    });
  });

  test.each([
    ['Remove first', 'items.1.qty', ['Ink']],
    ['Remove first', 'Items[1].Qty', ['Ink']],
    ['Remove first', 'items.0.qty', []],
    ['Swap', 'items.0.qty', ['Pens']],
    ['Add first', 'items.0.qty', ['Pens']],
  ])('after "%s" in flight, a message about %s marks %j', async (change, path, rows) => {
    const fail = renderDrawer(Form);
    await press('Save');
    await press(change);
    await fail(rejection({ [path]: 'Sold out.' }));

    await waitFor(() => expect(marked()).toEqual(rows));
    expect(querySummary()).toHaveTextContent('Sold out.');
  });

  test('rows that changed before the submit count as they were sent', async () => {
    const fail = renderDrawer(Form);
    await press('Save');
    await fail(rejection({ email: 'Taken.' }));
    await press('Swap');
    await press('Save');
    await fail(rejection({ 'items.0.qty': 'Sold out.' }));
    await waitFor(() => expect(marked()).toEqual(['Ink']));
  });

  test('a conflict marks the field that it names, until that is edited', async () => {
    const fail = renderDrawer(Form);
    await press('Save');
    const options = { status: 409, reason: 'already_exists' };
    await fail(new ApiError('A user with this email already exists', options));
    await waitFor(() => expect(marked()).toEqual(['Email']));
    expect(summaryLinks()).toEqual(['Email This is already in use.']);

    await act(async () => fireEvent.input(input('Email'), { target: { value: 'b@example.com' } }));
    await waitFor(() => expect(marked()).toEqual([]));
    expect(querySummary()).toBeNull();
  });
});
