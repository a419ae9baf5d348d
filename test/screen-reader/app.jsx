import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import de from '../../locales/de.json';
import {
  createFetch,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToaster,
  FormErrors,
  FormField,
  showErrorToast,
} from '../../src/index';
import '../../src/styles.css';

// In each scene, a button named "Start" follows the link.

const LOCALES = { de };
const api = createFetch();
const request = () => api('/api');

function useFailure() {
  const [error, setError] = useState();
  return [error, () => request().catch(setError)];
}

function Alert() {
  const [error, load] = useFailure();
  return (
    <>
      <button onClick={load}>Start</button>
      <ErrorAlert error={error} onRetry={load} />
    </>
  );
}

function GermanAlert() {
  return (
    <ErrorProvider language="de" locales={LOCALES}>
      <Alert />
    </ErrorProvider>
  );
}

function Orders() {
  const [error, load] = useFailure();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Once for each mount.
  useEffect(() => void load(), []);
  if (error) {
    throw error;
  }
  return null;
}

function Boundary() {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Start</button>
      <ErrorBoundary>{isOpen && <Orders />}</ErrorBoundary>
    </>
  );
}

function Thrower({ error }) {
  throw error;
}

/** Its children throw again as soon as it is reset. */
function BrokenBoundary() {
  const [error, load] = useFailure();
  return (
    <>
      <button onClick={load}>Start</button>
      <ErrorBoundary>{error && <Thrower error={error} />}</ErrorBoundary>
    </>
  );
}

function Form() {
  const [error, save] = useFailure();
  function submit(event) {
    event.preventDefault();
    save();
  }
  return (
    <form onSubmit={submit}>
      <FormErrors error={error} onRetry={save}>
        <button>Start</button>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input />
        </FormField>
        <FormField name="zip" label="Postcode">
          <input />
        </FormField>
      </FormErrors>
    </form>
  );
}

function Toast({ label = 'Start' }) {
  const save = () => request().catch((error) => showErrorToast(error, { onRetry: request }));
  return <button onClick={save}>{label}</button>;
}

function Modal() {
  const dialog = useRef(null);
  return (
    <>
      <button onClick={() => dialog.current.showModal()}>Start</button>
      <dialog ref={dialog} aria-label="Order">
        <Toast label="Save" />
      </dialog>
    </>
  );
}

function Storm() {
  async function saveAll() {
    const results = await Promise.allSettled(Array.from({ length: 6 }, request));
    results.forEach(({ reason }, index) => showErrorToast(reason, { id: `order-${index}` }));
  }
  return <button onClick={saveAll}>Start</button>;
}

const SCENES = { Alert, GermanAlert, Boundary, BrokenBoundary, Form, Toast, Modal, Storm };
const root = document.getElementById('root');
const Scene = SCENES[root.dataset.scene];

createRoot(root).render(
  <ErrorProvider>
    <main>
      <h1>Orders</h1>
      <a href="#help">Help</a>
      <Scene />
    </main>
    <ErrorToaster />
  </ErrorProvider>,
);
