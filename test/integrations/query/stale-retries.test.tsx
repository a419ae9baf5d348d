import { MutationObserver, QueryClientProvider, useMutation } from '@tanstack/react-query';
import { act, screen, waitFor, within } from '@testing-library/react';
import { useState } from 'react';
import { showErrorToast } from 'react-error-envelope';
import { QueryErrorToasts } from 'react-error-envelope/query';
import { describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred, outage } from '../../support/failures';
import {
  api,
  createClient,
  Data,
  expectToasts,
  pause,
  Pay,
  press,
  renderApp,
  retryOfToast,
  toasts,
} from './app';

const TITLE = 'Couldn’t delete the invoice';
const named = { errorToast: { title: TITLE } };

const DIALOGS = {
  unmounts: ({ isOpen, children }) => isOpen && <div role="alertdialog">{children}</div>,
  'is native': ({ isOpen, children }) => <dialog open={isOpen}>{children}</dialog>,
  'is hidden by its parent': ({ isOpen, children }) => (
    <div style={{ display: isOpen ? 'block' : 'none' }}>
      <div role="dialog">{children}</div>
    </div>
  ),
};

/** The mutation lives above the dialog, and closes over the chosen invoice. */
function Invoices({ url, meta, Dialog = DIALOGS.unmounts }) {
  const [chosen, setChosen] = useState();
  const remove = useMutation({
    mutationFn: () => api(`${url}/${chosen}`, { method: 'DELETE' }),
    meta,
  });
  return (
    <>
      <button onClick={() => setChosen('a')}>Choose A</button>
      <button onClick={() => setChosen('b')}>Choose B</button>
      <Dialog isOpen={chosen !== undefined}>
        <button onClick={() => remove.mutate()}>Delete</button>
        <button onClick={() => setChosen(undefined)}>Cancel</button>
      </Dialog>
    </>
  );
}

async function pressAll(...names) {
  for (const name of names) await press(name);
}

const expectRetry = () => waitFor(() => expect(retryOfToast()).toBeVisible());

async function expectOnlyMessage() {
  await expectToasts(1);
  await waitFor(() => expect(retryOfToast()).toBeNull());
  expect(toasts()).toHaveLength(1);
}

describe('the retry of a mutation with no title', () => {
  it('works while its dialog is open', async () => {
    const { url, requests } = await startApi(503, 200);
    renderApp(<Invoices url={url} />);
    await pressAll('Choose A', 'Delete', 'Try again');
    await expectToasts(0);
    expect(requests.map(({ path }) => path)).toEqual(['/a', '/a']);
  });

  it.each(Object.keys(DIALOGS))('goes for good on Cancel in a dialog that %s', async (kind) => {
    const { url } = await startApi(503);
    renderApp(<Invoices url={url} Dialog={DIALOGS[kind]} />);
    await pressAll('Choose A', 'Delete');
    await expectRetry();
    const [toast] = toasts();
    await press('Cancel');
    await expectOnlyMessage();
    await press('Choose B');
    expect(retryOfToast()).toBeNull();
    expect(toasts()).toEqual([toast]);
  });

  it('never comes if the dialog closed while the request was under way', async () => {
    const slow = deferred<number>();
    const { url } = await startApi(() => slow.promise);
    renderApp(<Invoices url={url} />);
    await pressAll('Choose A', 'Delete', 'Cancel', 'Choose B');
    slow.resolve(503);
    await expectToasts(1);
    expect(retryOfToast()).toBeNull();
  });

  it('stays when it is the press on the toast that closes a popover', async () => {
    const { url, requests } = await startApi(503, 200);
    renderApp(<Invoices url={url} Dialog={DIALOGS['is native']} />);
    await pressAll('Choose A', 'Delete');
    await expectRetry();
    const popover = screen.getByRole('dialog');
    document.addEventListener('pointerdown', () => popover.removeAttribute('open'), { once: true });
    await press('Try again');
    await expectToasts(0);
    expect(requests).toHaveLength(2);
  });

  it('stays when some other dialog closes', async () => {
    const { url } = await startApi(503);
    renderApp([<Invoices key="a" url={url} />, <Pay key="b" url={url} />]);
    await pressAll('Choose A', 'Pay');
    await expectRetry();
    await press('Cancel');
    await pause();
    expect(retryOfToast()).toBeVisible();
  });

  it('goes when its component unmounts', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<Pay url={url} />);
    await press('Pay');
    await expectRetry();
    app.rerender(null);
    await expectOnlyMessage();
  });

  // The first versions of Query 5, which `npm run test:peers` runs, tell nobody of a reset.
  const tellsOfReset = String(MutationObserver.prototype.reset).includes('removeObserver');

  it.runIf(tellsOfReset)('goes when its hook is reset', async () => {
    function Form() {
      const { mutate, reset } = useMutation({ mutationFn: () => Promise.reject(outage()) });
      return [
        <button key="a" onClick={() => mutate()}>
          Save
        </button>,
        <button key="b" onClick={reset}>
          Discard
        </button>,
      ];
    }
    renderApp(<Form />);
    await press('Save');
    await expectRetry();
    await press('Discard');
    await expectOnlyMessage();
  });

  it.each(['after', 'before'])('goes when another write starts %s it failed', async (when) => {
    const slow = deferred<number>();
    const { url } = await startApi(({ path }) => (path === '/tip' ? 200 : slow.promise));
    renderApp([<Pay key="a" url={url} />, <Pay key="b" url={`${url}/tip`} label="Tip" />]);
    await press('Pay');
    if (when === 'after') {
      slow.resolve(503);
      await expectRetry();
    }
    await press('Tip');
    slow.resolve(503);
    await expectOnlyMessage();
  });

  it('stays for the writes that one press sent', async () => {
    const { url, requests } = await startApi(503, 503, 200);
    function Batch() {
      const { mutate } = useMutation({
        mutationFn: (id) => api(`${url}/${id}`, { method: 'DELETE' }),
      });
      return <button onClick={() => [1, 2].forEach((id) => mutate(id))}>Delete both</button>;
    }
    renderApp(<Batch />);
    await press('Delete both');
    await screen.findByText('Happened 2 times');
    await press('Try again');
    await expectToasts(0);
    expect(requests.map(({ path }) => path).sort()).toEqual(['/1', '/1', '/2', '/2']);
  });
});

describe('the retry of a mutation with a title', () => {
  it('outlasts its dialog, and always sends what first failed', async () => {
    const { url, requests } = await startApi(503, 503, 200);
    renderApp(<Invoices url={url} meta={named} />);
    await pressAll('Choose A', 'Delete', 'Cancel', 'Choose B');
    await screen.findByRole('group', { name: TITLE });
    await press('Try again');
    await screen.findByText('req-2');
    await waitFor(() => expect(retryOfToast()).not.toHaveAttribute('aria-busy'));
    await press('Try again');
    await expectToasts(0);
    expect(requests.map(({ path }) => path)).toEqual(['/a', '/a', '/a']);
  });

  it('outlasts its component and another write', async () => {
    const { url, requests } = await startApi(503, 200);
    const app = renderApp(<Invoices url={url} meta={named} />);
    await pressAll('Choose A', 'Delete');
    await expectRetry();
    app.rerender(<Pay url={url} />);
    await pressAll('Pay', 'Try again');
    await expectToasts(0);
    expect(requests.map(({ method }) => method)).toEqual(['DELETE', 'POST', 'DELETE']);
  });

  it('goes when the mutation is collected, and the toast when the client is cleared', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<Pay url={url} meta={named} gcTime={20} />);
    await press('Pay');
    await expectRetry();
    app.rerender(null);
    await expectOnlyMessage();
    act(() => app.client.clear());
    await expectToasts(0);
  });
});

it('gives a list and a delete with the same failure a toast and a retry each', async () => {
  const { url, requests, answer } = await startApi(503);
  renderApp([<Data key="a" url={url} />, <Pay key="b" url={url} />]);
  await expectToasts(1);
  await press('Pay');
  await expectToasts(2);
  answer('Back');
  await press('Try again', within(toasts()[1]));
  await expectToasts(1);
  await press('Try again');
  await expectToasts(0);
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET', 'POST']);
});

it('shows the messages of two saves that were rejected for different fields', async () => {
  const rejection = (path, message) => ({ status: 422, fields: [{ path, message }] });
  const { url } = await startApi(rejection('zip', 'Too far.'), rejection('city', 'Too loud.'));
  renderApp([<Pay key="a" url={url} />, <Pay key="b" url={url} label="Tip" />]);
  await pressAll('Pay', 'Tip');
  await expectToasts(2);
  expect(screen.getByText('Too far.')).toBeVisible();
  expect(screen.getByText('Too loud.')).toBeVisible();
});

it('takes a query’s title from its meta', async () => {
  const { url } = await startApi(503);
  renderApp(<Data url={url} meta={{ errorToast: { title: 'No invoices' } }} />);
  expect(await screen.findByRole('group', { name: 'No invoices' })).toBeVisible();
});

describe('no retry is left', () => {
  it('after client.clear(), not even that of showErrorToast', async () => {
    const { url } = await startApi(503);
    const app = renderApp([<Data key="a" url={url} />, <Pay key="b" url={url} meta={named} />]);
    await press('Pay');
    act(() => void showErrorToast(outage(), { onRetry: vi.fn() }));
    await expectToasts(3);
    act(() => app.client.clear());
    await expectOnlyMessage();
  });

  it('for a write that fails after client.clear()', async () => {
    const slow = deferred<number>();
    const { url } = await startApi(() => slow.promise);
    const app = renderApp(<Pay url={url} meta={named} />);
    await press('Pay');
    act(() => app.client.clear());
    slow.resolve(503);
    await expectToasts(1);
    expect(retryOfToast()).toBeNull();
  });

  it('for a query that was collected', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<Data url={url} gcTime={20} />);
    await expectRetry();
    app.rerender(null);
    await expectToasts(0);
  });

  it.each([
    ['left', () => null],
    ['disabled', (url) => <Data url={url} enabled={false} />],
  ])('for a query that the page has %s', async (_, pageAt) => {
    const { url } = await startApi(503);
    const app = renderApp(<Data url={url} />);
    await expectRetry();
    app.rerender(pageAt(url));
    await expectOnlyMessage();
  });

  it('not even "Load latest", for a query that the page has left', async () => {
    const { url, requests } = await startApi(409);
    const app = renderApp(<Data url={url} />);
    await expectToasts(1);
    const sent = requests.length;
    app.rerender(null);
    await press('Load latest');
    await expectToasts(0);
    expect(requests).toHaveLength(sent);
  });

  it('of a client that the app has replaced', async () => {
    const { url } = await startApi(503);
    const withClient = (client, children) => (
      <QueryClientProvider client={client}>
        {children}
        <QueryErrorToasts />
      </QueryClientProvider>
    );
    const app = renderApp(withClient(createClient(), <Pay url={url} meta={named} />));
    await press('Pay');
    await expectRetry();
    app.rerender(withClient(createClient(), null));
    await expectToasts(0);
  });
});
