import { startTransition, useActionState, type FormEvent } from 'react';
import { ErrorSummary, FormErrors, FormField, readError } from 'react-error-envelope';

export function ActionForm({ save }: { save: (values: FormData) => Promise<unknown> }) {
  const [error, action, isPending] = useActionState(async (_: unknown, values: FormData) => {
    try {
      await save(values);
      return null;
    } catch (thrown) {
      return (await readError(thrown)).toJSON();
    }
  }, null);

  // React resets a form after its `action`, also one that returns an error. This avoids that.
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    startTransition(() => action(values));
  }

  return (
    <form className="stack" action={action} onSubmit={submit}>
      <FormErrors error={error}>
        <ErrorSummary />
        <FormField name="email" label="Email">
          <input className="input" type="email" />
        </FormField>
        <FormField name="plan" label="Plan">
          <select className="input">
            <option>Free</option>
            <option>Team</option>
          </select>
        </FormField>
        <FormField name="news" label="Send me product news">
          <input type="checkbox" />
        </FormField>
      </FormErrors>
      <button className="button">{isPending ? 'Saving…' : 'Save'}</button>
    </form>
  );
}
