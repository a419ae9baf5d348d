import { render, screen, within } from '@testing-library/react';
import { dismissErrorToast, ErrorProvider } from 'react-error-envelope';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DemoApp } from '../../stories/demo/demo-app';
import { intercept } from '../../stories/demo/intercept';
import { createServer } from '../../stories/demo/server';
import { ENVELOPES } from '../../stories/demo/server-panel';

const REQUEST_ID = /^req_\w+$/;

afterEach(() => dismissErrorToast());

describe.each(ENVELOPES)('with the %s envelope', (envelope) => {
  async function openApp(failure = 'None') {
    const server = createServer(envelope);
    server.update({ failure });
    onTestFinished(await intercept(server));
    render(
      <ErrorProvider>
        <DemoApp server={server} retriesAutomatically={false} />
      </ErrorProvider>,
    );
    return server;
  }

  it('a failed query shows the boundary with its id, and a retry brings the data back', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    await openApp('Outage');
    const page = within(screen.getByRole('main'));
    expect(await page.findByText(REQUEST_ID)).toBeVisible();

    await userEvent.click(page.getByRole('button', { name: 'Try again' }));
    expect(await page.findByRole('list', { name: 'Invoices' })).toBeVisible();
    expect(screen.queryByText(REQUEST_ID)).toBeNull();
  });

  it('a failed action shows a toast whose id copies', async () => {
    const server = await openApp();
    const pay = await screen.findByRole('button', { name: 'Pay 2041' });
    server.update({ failure: 'Forbidden' });
    await userEvent.click(pay);

    const toaster = within(await screen.findByRole('region', { name: /^Errors/ }));
    const id = await toaster.findByText(REQUEST_ID);
    await userEvent.click(toaster.getByRole('button', { name: 'Copy request ID' }));
    await expect.poll(() => navigator.clipboard.readText()).toBe(id.textContent);
  });

  it('a rejected form marks only the input that the server names', async () => {
    await openApp();
    await userEvent.click(screen.getByRole('button', { name: 'New invoice' }));
    await userEvent.fill(screen.getByLabelText('Email'), 'office@example.com');
    await userEvent.click(screen.getByRole('button', { name: 'Create invoice' }));
    await screen.findByText(REQUEST_ID);

    const marked = screen.getAllByRole('textbox').filter((input) => input.ariaInvalid === 'true');
    expect(marked).toEqual(envelope === 'outer-id' ? [] : [screen.getByLabelText('Amount')]);
  });
});
