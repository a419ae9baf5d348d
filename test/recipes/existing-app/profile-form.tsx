import { useMutation } from '@tanstack/react-query';
import { useForm } from 'react-hook-form';
import { TextField } from '@/components/text-field';
import { Button } from '@/components/ui/button';
import { saveProfile, type Profile } from '../api';
import { FormNotice } from './error-notice';

export function ProfileForm() {
  const form = useForm<Profile>({ defaultValues: { fullName: '', email: '' } });
  const save = useMutation({ mutationFn: saveProfile });

  return (
    <form onSubmit={form.handleSubmit((profile) => save.mutate(profile))}>
      <FormNotice form={form} error={save.error} />
      <TextField control={form.control} name="fullName" label="Full name" />
      <TextField control={form.control} name="email" label="Email" type="email" />
      <Button disabled={save.isPending}>Save</Button>
    </form>
  );
}
