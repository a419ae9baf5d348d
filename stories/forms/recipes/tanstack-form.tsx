import { useForm } from '@tanstack/react-form';
import { useState } from 'react';
import { ErrorSummary, FormErrors } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/tanstack-form';
import { TextInput } from '../text-input';

const FIELDS = [
  { name: 'firstName', label: 'First name' },
  { name: 'email', label: 'Email' },
] as const;

export function TanStackForm({ save }: { save: (values: object) => Promise<unknown> }) {
  const [error, setError] = useState<unknown>(null);
  const form = useForm({
    defaultValues: { firstName: '', email: 'ada@example.com' },
    onSubmit: ({ value }) => save(value).then(() => setError(null), setError),
  });
  const serverErrors = useServerErrors(form, error);

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <FormErrors {...serverErrors} onRetry={form.handleSubmit}>
        <ErrorSummary />
      </FormErrors>
      {FIELDS.map(({ name, label }) => (
        <form.Field key={name} name={name}>
          {(field) => (
            <TextInput
              label={label}
              name={field.name}
              value={field.state.value}
              error={field.state.meta.errors.join(' ')}
              onChange={(event) => field.handleChange(event.target.value)}
              onBlur={field.handleBlur}
            />
          )}
        </form.Field>
      ))}
      <form.Subscribe selector={(state) => state.isSubmitting}>
        {(isSubmitting) => <button className="button">{isSubmitting ? 'Saving…' : 'Save'}</button>}
      </form.Subscribe>
    </form>
  );
}
