import { useMutation, useQueryClient, useSuspenseQuery } from '@tanstack/react-query';
import type { FormEvent } from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { api } from './api';
import type { Invoice } from './server';

const queryKey = ['invoices'];
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

function useWrite<Input>(mutationFn: (input: Input) => Promise<Response>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn,
    onSuccess: () => void client.invalidateQueries({ queryKey }),
  });
}

export function InvoiceList() {
  const { data } = useSuspenseQuery({
    queryKey,
    queryFn: async ({ signal }): Promise<Invoice[]> =>
      (await api('/api/invoices', { signal })).json(),
  });
  return (
    <ul className="invoices" aria-label="Invoices">
      {data.map((invoice) => (
        <InvoiceRow key={invoice.id} {...invoice} />
      ))}
    </ul>
  );
}

function InvoiceRow({ id, email, amount, charges }: Invoice) {
  const pay = useWrite<void>(() => api(`/api/invoices/${id}/pay`, { method: 'POST' }));
  const remove = useWrite<void>(() => api(`/api/invoices/${id}`, { method: 'DELETE' }));

  return (
    <li className="row">
      <div>
        {email}
        <p className="caption">
          No. {id} · {euros.format(amount)} · {charges ? `charged ${charges}×` : 'open'}
        </p>
      </div>
      {!charges && (
        <button
          className="button"
          aria-label={`Pay ${id}`}
          disabled={pay.isPending}
          onClick={() => pay.mutate()}
        >
          Pay
        </button>
      )}
      <button
        className="button"
        aria-label={`Delete ${id}`}
        disabled={remove.isPending}
        onClick={() => remove.mutate()}
      >
        Delete
      </button>
    </li>
  );
}

export function NewInvoice() {
  const save = useWrite((invoice: object) =>
    api('/api/invoices', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(invoice),
    }),
  );

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    save.mutate(Object.fromEntries(new FormData(form)), { onSuccess: () => form.reset() });
  }

  return (
    <form className="stack" noValidate onSubmit={submit}>
      <FormErrors error={save.error} onRetry={() => save.mutateAsync(save.variables!)}>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input className="input" type="email" />
        </FormField>
        <FormField name="amount" label="Amount">
          <input className="input" inputMode="decimal" />
        </FormField>
      </FormErrors>
      <button className="button">Create invoice</button>
    </form>
  );
}
