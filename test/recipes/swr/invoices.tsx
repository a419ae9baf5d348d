import { ErrorAlert } from 'react-error-envelope';
import useSWR from 'swr';
import { ActionButton } from '../action-button';
import type { Invoice } from '../api';
import { api } from './config';

export function Invoices() {
  const { data, error, mutate } = useSWR<Invoice[], unknown>('/api/invoices');

  async function archive(id: string) {
    await api(`/api/invoices/${id}/archive`, { method: 'POST' });
    await mutate();
  }

  return (
    <>
      <ErrorAlert error={error} onRetry={mutate} />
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
