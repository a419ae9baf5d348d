import { useSuspenseQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from './api';
import { CancelButton, Modal } from './modal';
import type { Invoice } from './server';
import { INVOICES, useWrite } from './use-write';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

interface ListProps {
  namesDeletes: boolean;
}

export function InvoiceList({ namesDeletes }: ListProps) {
  const { data } = useSuspenseQuery({
    queryKey: INVOICES,
    queryFn: async ({ signal }): Promise<Invoice[]> =>
      (await api('/api/invoices', { signal })).json(),
  });
  return (
    <ul className="invoices" aria-label="Invoices">
      {data.map((invoice) => (
        <InvoiceRow key={invoice.id} {...invoice} namesDeletes={namesDeletes} />
      ))}
    </ul>
  );
}

function InvoiceRow({ id, email, amount, charges, namesDeletes }: Invoice & ListProps) {
  const [isConfirming, setIsConfirming] = useState(false);
  const pay = useWrite<void>(
    () => api(`/api/invoices/${id}/pay`, { method: 'POST' }),
    `Couldn’t pay invoice ${id}`,
  );
  const remove = useWrite<void>(
    () => api(`/api/invoices/${id}`, { method: 'DELETE' }),
    namesDeletes ? `Couldn’t delete invoice ${id}` : undefined,
  );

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
      <button className="button" aria-label={`Delete ${id}`} onClick={() => setIsConfirming(true)}>
        Delete
      </button>
      {isConfirming && (
        <Modal
          title={`Delete invoice ${id}?`}
          className="confirm"
          onClose={() => setIsConfirming(false)}
        >
          <div className="row">
            <CancelButton />
            <button className="button" disabled={remove.isPending} onClick={() => remove.mutate()}>
              Delete invoice
            </button>
          </div>
        </Modal>
      )}
    </li>
  );
}
