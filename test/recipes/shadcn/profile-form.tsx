import { useState } from 'react';
import { FormErrors } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import { useForm } from 'react-hook-form';
import { FormSummary } from '@/components/error-notice';
import { TextField } from '@/components/text-field';
import { Button } from '@/components/ui/button';
import { FieldGroup } from '@/components/ui/field';
import { saveProfile, type Profile } from '../api';

export function ProfileForm() {
  const form = useForm<Profile>({ defaultValues: { fullName: '', email: '' } });
  const [error, setError] = useState<unknown>();
  const serverErrors = useServerErrors(form, error);
  const submit = form.handleSubmit((profile) =>
    saveProfile(profile).then(() => setError(null), setError),
  );

  return (
    <form onSubmit={submit}>
      <FieldGroup>
        <FormErrors {...serverErrors} onRetry={submit}>
          <FormSummary />
        </FormErrors>
        <TextField control={form.control} name="fullName" label="Full name" />
        <TextField control={form.control} name="email" label="Email" type="email" />
        <Button className="self-start">Save</Button>
      </FieldGroup>
    </form>
  );
}
