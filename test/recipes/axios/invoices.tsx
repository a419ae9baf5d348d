import { useCallback, useEffect, useState } from 'react';
import { ErrorAlert } from 'react-error-envelope';
import { ActionButton } from '../action-button';
import type { Invoice } from '../api';
import { http } from './http';

export function Invoices() {
  const [{ data, error }, setResult] = useState<{ data?: Invoice[]; error?: unknown }>({});
  const load = useCallback(
    () => http.get<Invoice[]>('invoices').then(setResult, (error) => setResult({ error })),
    [],
  );
  useEffect(() => void load(), [load]);

  const archive = (id: string) => http.post(`invoices/${id}/archive`).then(load);

  return (
    <>
      <ErrorAlert error={error} onRetry={load} />
      {data?.map(({ id, customer }) => (
        <p key={id}>
          {customer}{' '}
          <ActionButton action={() => archive(id)} errorTitle="Couldn’t archive the invoice">
            Archive
          </ActionButton>
        </p>
      ))}
    </>
  );
}
