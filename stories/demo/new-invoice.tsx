import type { UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import { useForm } from 'react-hook-form';
import { api } from './api';
import { CancelButton, Modal } from './modal';
import { useWrite } from './use-write';

/** The mutation lives above the drawer, so it keeps its error when the drawer closes. */
export function NewInvoice() {
  const [isOpen, setIsOpen] = useState(false);
  const save = useWrite((invoice: object) =>
    api('/api/invoices', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(invoice),
    }),
  );

  return (
    <>
      <button className="button" onClick={() => setIsOpen(true)}>
        New invoice
      </button>
      {isOpen && (
        <Modal title="New invoice" className="drawer" onClose={() => setIsOpen(false)}>
          <InvoiceForm save={save} onSaved={() => setIsOpen(false)} />
        </Modal>
      )}
    </>
  );
}

interface InvoiceFormProps {
  save: UseMutationResult<Response, Error, object>;
  onSaved: () => void;
}

function InvoiceForm({ save, onSaved }: InvoiceFormProps) {
  const form = useForm({ defaultValues: { email: '', amount: '' } });
  const serverErrors = useServerErrors(form, save.error);
  const submit = form.handleSubmit((invoice) =>
    // The form shows a failure, which it gets from the mutation.
    save.mutateAsync(invoice).then(onSaved, () => {}),
  );

  return (
    <form className="stack" noValidate onSubmit={submit}>
      <FormErrors {...serverErrors} onRetry={submit}>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input className="input" type="email" {...form.register('email')} />
        </FormField>
        <FormField name="amount" label="Amount">
          <input className="input" inputMode="decimal" {...form.register('amount')} />
        </FormField>
      </FormErrors>
      <div className="row">
        <button className="button">Create invoice</button>
        <button type="button" className="button" onClick={() => form.reset()}>
          Clear
        </button>
        <CancelButton />
      </div>
    </form>
  );
}
