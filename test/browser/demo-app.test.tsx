import { render, screen, within } from '@testing-library/react';
import { dismissErrorToast, ErrorProvider } from 'react-error-envelope';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DemoApp } from '../../stories/demo/demo-app';
import { intercept } from '../../stories/demo/intercept';
import { createServer } from '../../stories/demo/server';

afterEach(() => dismissErrorToast());

const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));
const retryButton = () => screen.queryByRole('button', { name: 'Try again' });

async function openApp(props = {}) {
  const server = createServer();
  onTestFinished(await intercept(server));
  render(
    <ErrorProvider>
      <DemoApp server={server} retriesAutomatically={false} {...props} />
    </ErrorProvider>,
  );
  await screen.findByRole('list', { name: 'Invoices' });
  return server;
}

describe('a delete that fails in its confirm dialog', () => {
  async function failToDelete(props) {
    const server = await openApp(props);
    server.update({ failure: 'Outage' });
    await press('Delete 2041');
    await press('Delete invoice');
    await expect.poll(retryButton).not.toBeNull();
  }
  const invoice = () => screen.queryByText('accounts@example.com');

  it('can be tried again while the dialog is open', async () => {
    await failToDelete();
    await press('Try again');
    await expect.poll(invoice).toBeNull();
  });

  it('loses its retry when the reader cancels', async () => {
    await failToDelete();
    await press('Cancel');
    await expect.poll(retryButton).toBeNull();
    expect(invoice()).toBeVisible();
  });

  it('keeps its retry where the toast says what failed', async () => {
    await failToDelete({ namesDeletes: true });
    await press('Cancel');
    const toaster = within(await screen.findByRole('region', { name: /^Errors/ }));
    expect(toaster.getByText('Couldn’t delete invoice 2041')).toBeVisible();

    await press('Try again');
    await expect.poll(invoice).toBeNull();
  });
});

describe('a form that is rejected in its drawer', () => {
  const marked = () =>
    screen.getAllByRole('textbox').filter((input) => input.ariaInvalid === 'true');

  async function submitEmpty() {
    await press('Create invoice');
    await expect.poll(marked).toHaveLength(2);
  }

  it.each([
    ['closed and opened again', ['Cancel', 'New invoice']],
    ['reset', ['Clear']],
  ])('is clean once it is %s, and shows the next rejection', async (_, buttons) => {
    await openApp();
    await press('New invoice');
    await submitEmpty();

    for (const name of buttons) await press(name);
    await expect.poll(marked).toEqual([]);
    expect(screen.queryByText('Check your entries')).toBeNull();

    await submitEmpty();
  });
});
