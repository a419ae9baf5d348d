import { lazy, Suspense, useRef, useState } from 'react';
import {
  createFetch,
  ErrorAlert,
  ErrorBoundary,
  ErrorSummary,
  FormErrors,
  FormField,
  showErrorToast,
} from 'react-error-envelope';

const api = createFetch();

function useRequest(send) {
  const [outcome, setOutcome] = useState({});
  const run = () =>
    send().then(
      (text) => setOutcome({ text }),
      (error) => setOutcome({ error }),
    );
  return { ...outcome, run };
}

function useOrders() {
  return useRequest(async () => (await api('/api')).text());
}

export function Alert() {
  const { text, error, run } = useOrders();
  return (
    <>
      <button onClick={run}>Load</button>
      <ErrorAlert error={error} onRetry={run} />
      <p>{text}</p>
      <input aria-label="Note" />
    </>
  );
}

function Orders() {
  const { text, error, run } = useOrders();
  if (error) {
    throw error;
  }
  return text ?? <button onClick={run}>Load</button>;
}

export function Boundary() {
  return (
    <ErrorBoundary>
      <Orders />
    </ErrorBoundary>
  );
}

export function Form() {
  const { error, run } = useRequest(() => api('/api', { method: 'POST' }));
  function submit(event) {
    event.preventDefault();
    run();
  }
  return (
    <form onSubmit={submit}>
      <FormErrors error={error}>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input />
        </FormField>
        <details>
          <summary>Delivery</summary>
          <details>
            <summary>Address</summary>
            <FormField name="zip" label="Postcode">
              <input />
            </FormField>
          </details>
        </details>
        <button>Save</button>
      </FormErrors>
    </form>
  );
}

/** A button whose failure goes to a toast. */
function Save() {
  const [status, setStatus] = useState('');
  const save = () => api('/api', { method: 'PUT' }).then(() => setStatus('Saved.'));
  return (
    <>
      <button onClick={() => save().catch((error) => showErrorToast(error, { onRetry: save }))}>
        Save
      </button>
      <p>{status}</p>
    </>
  );
}

export function Reloading() {
  return (
    <>
      <Save />
      <button onClick={() => location.reload()}>Reload</button>
    </>
  );
}

export function Modal() {
  const dialog = useRef(null);
  return (
    <>
      <button onClick={() => dialog.current.showModal()}>Open</button>
      <dialog ref={dialog}>
        <Save />
      </dialog>
    </>
  );
}

export function FullScreen() {
  const stage = useRef(null);
  return (
    <div ref={stage} style={{ background: 'Canvas' }}>
      <button onClick={() => stage.current.requestFullscreen()}>Full screen</button>
      <Save />
    </div>
  );
}

const CLIENTS = { fetch: (...args) => fetch(...args), createFetch: api };

/** Loads `url` to its end with `fetch` or `createFetch`, unless a timeout or a button stops it. */
export function Download({ client, url = '/api', timeout, asksSignal }) {
  const [controller] = useState(() => new AbortController());
  const [hasHeaders, setHasHeaders] = useState(false);
  const { error, run } = useRequest(async () => {
    const signal = timeout ? AbortSignal.timeout(Number(timeout)) : controller.signal;
    try {
      const response = await CLIENTS[client](url, { signal });
      setHasHeaders(true);
      return await response.text();
    } catch (thrown) {
      if (asksSignal) {
        signal.throwIfAborted();
      }
      throw thrown;
    }
  });
  return (
    <>
      <button onClick={run}>Load</button>
      <button onClick={() => controller.abort()}>Stop</button>
      <p>{hasHeaders && 'Receiving.'}</p>
      <p>{error && 'Ended.'}</p>
      <ErrorAlert error={error} onRetry={run} />
    </>
  );
}

const chunkUrl = new URL('/api/chunk.js', location.href).href;
const Chunk = lazy(() => import(chunkUrl));

export function LazyPage() {
  return (
    <ErrorBoundary>
      <Suspense>
        <Chunk />
      </Suspense>
    </ErrorBoundary>
  );
}
