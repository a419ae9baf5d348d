import { Form, Formik, useField, type FormikHelpers } from 'formik';
import { useId } from 'react';
import { ErrorSummary, FormErrors, useFieldError } from 'react-error-envelope';
import { saveProfile, type Profile } from '../api';

/** Formik replaces its `errors` at each validation, so the server's stay beside them. */
function TextField({ name, label }: { name: string; label: string }) {
  const [field, meta] = useField<string>(name);
  const { messages, errorProps } = useFieldError(name);
  const message = (meta.touched && meta.error) || messages.join(' ');
  const id = useId();

  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input
        {...field}
        id={id}
        aria-invalid={Boolean(message)}
        aria-describedby={message ? errorProps.id : undefined}
      />
      {message && <p {...errorProps}>{message}</p>}
    </div>
  );
}

// The failure is kept in `status`, so `resetForm` clears it too.
function submit(profile: Profile, { setStatus }: FormikHelpers<Profile>) {
  return saveProfile(profile).then(() => setStatus(null), setStatus);
}

function validate({ email }: Profile) {
  return email.includes('@') ? {} : { email: 'An address has an @.' };
}

export function ProfileForm() {
  return (
    <Formik initialValues={{ fullName: '', email: '' }} validate={validate} onSubmit={submit}>
      {({ status, submitForm }) => (
        <Form>
          <FormErrors error={status} onRetry={submitForm}>
            <ErrorSummary />
            <TextField name="fullName" label="Full name" />
            <TextField name="email" label="Email" />
          </FormErrors>
          <button type="submit">Save</button>
          <button type="reset">Reset</button>
        </Form>
      )}
    </Formik>
  );
}
