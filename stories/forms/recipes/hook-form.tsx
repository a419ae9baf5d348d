import { useState } from 'react';
import { ErrorSummary, FormErrors } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import { useForm } from 'react-hook-form';
import { TextInput } from '../text-input';

export function HookForm({ save }: { save: (values: object) => Promise<unknown> }) {
  const [error, setError] = useState<unknown>(null);
  const form = useForm({ defaultValues: { firstName: '', email: 'ada@example.com' } });
  const serverErrors = useServerErrors(form, error);
  const { errors, isSubmitting } = form.formState;
  const submit = form.handleSubmit((values) => save(values).then(() => setError(null), setError));

  return (
    <form className="stack" onSubmit={submit}>
      <FormErrors {...serverErrors} onRetry={submit}>
        <ErrorSummary />
      </FormErrors>
      <TextInput
        label="First name"
        error={errors.firstName?.message}
        {...form.register('firstName')}
      />
      <TextInput
        label="Email"
        error={errors.email?.message}
        {...form.register('email', { required: 'Enter your email.' })}
      />
      <button className="button">{isSubmitting ? 'Saving…' : 'Save'}</button>
    </form>
  );
}
