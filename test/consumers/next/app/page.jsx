'use client';

import Link from 'next/link';
import { startTransition, useActionState } from 'react';
import {
  ErrorBoundary,
  ErrorSummary,
  FormErrors,
  FormField,
  showErrorToast,
} from 'react-error-envelope';
import { crash, leave, save } from './actions';

export default function Page() {
  const [error, action] = useActionState(save, null);

  function submit(event) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    startTransition(() => action(data));
  }

  return (
    <>
      <form onSubmit={submit}>
        <FormErrors error={error}>
          <ErrorSummary />
          <FormField name="email" label="Email">
            <input />
          </FormField>
        </FormErrors>
        <button>Save</button>
        <output>{error?.code}</output>
      </form>
      <ErrorBoundary>
        <form>
          <button formAction={crash}>Crash</button>
          <button formAction={leave}>Leave by form</button>
        </form>
      </ErrorBoundary>
      <button onClick={() => leave().catch(showErrorToast)}>Leave by handler</button>
      <Link href="/gone/invoice">Missing invoice</Link>
    </>
  );
}
