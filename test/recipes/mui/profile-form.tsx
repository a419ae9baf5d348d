import { Button, Stack, TextField, type TextFieldProps } from '@mui/material';
import { useState, type ChangeEvent, type SubmitEvent } from 'react';
import { FormErrors, useFieldError } from 'react-error-envelope';
import { saveProfile } from '../api';
import { FormSummary } from './error-notice';

/** A `TextField` that shows the server's messages in the place of its helper text. */
function ServerTextField(props: TextFieldProps & { name: string }) {
  const { invalid, messages } = useFieldError(props.name);
  const serverError = invalid && { error: true, helperText: messages.join(' ') };
  return <TextField {...props} {...serverError} />;
}

export function ProfileForm() {
  const [profile, setProfile] = useState({ fullName: '', email: '' });
  const [error, setError] = useState<unknown>();
  const save = () => saveProfile(profile).then(() => setError(null), setError);

  function edit({ target }: ChangeEvent<HTMLInputElement>) {
    setProfile({ ...profile, [target.name]: target.value });
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    void save();
  }

  return (
    <Stack component="form" spacing={3} onSubmit={submit}>
      <FormErrors error={error} onRetry={save}>
        <FormSummary />
        <ServerTextField name="fullName" label="Full name" onChange={edit} />
        <ServerTextField name="email" label="Email" type="email" onChange={edit} />
      </FormErrors>
      <Button type="submit" variant="contained" sx={{ alignSelf: 'start' }}>
        Save
      </Button>
    </Stack>
  );
}
