import { useState, type FormEvent } from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';

export function PlainForm({ save }: { save: (values: FormData) => Promise<unknown> }) {
  const [error, setError] = useState<unknown>(null);
  const [isSaving, setIsSaving] = useState(false);

  async function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setIsSaving(true);
    await save(new FormData(event.currentTarget)).then(() => setError(null), setError);
    setIsSaving(false);
  }

  return (
    <form className="stack" onSubmit={submit}>
      <FormErrors error={error}>
        <ErrorSummary />
        <FormField name="firstName" label="First name">
          <input className="input" />
        </FormField>
        <FormField name="email" label="Email">
          <input className="input" type="email" defaultValue="ada@example.com" />
        </FormField>
      </FormErrors>
      <button className="button">{isSaving ? 'Saving…' : 'Save'}</button>
    </form>
  );
}
