import { useState, type FormEvent } from 'react';
import { ErrorSummary, FormErrors, useFieldError } from 'react-error-envelope';
import { TextInput } from '../text-input';

function TextField({ name, label }: { name: string; label: string }) {
  const { messages } = useFieldError(name);
  return <TextInput name={name} label={label} error={messages.join(' ')} />;
}

/** Made of buttons, so it fires no `change` event and calls `clear` itself. */
function Stepper({ name, label }: { name: string; label: string }) {
  const { messages, invalid, inputProps, errorProps, clear } = useFieldError(name);
  const [value, setValue] = useState(0);

  function step(by: number) {
    setValue(value + by);
    clear();
  }

  return (
    <fieldset className="own-field" aria-describedby={inputProps['aria-describedby']}>
      <legend>{label}</legend>
      <div className="row">
        <button type="button" className="button" aria-label="Fewer" onClick={() => step(-1)}>
          −
        </button>
        <output>{value}</output>
        <button type="button" className="button" aria-label="More" onClick={() => step(1)}>
          +
        </button>
        <input type="hidden" name={name} value={value} />
      </div>
      {invalid && (
        <span className="own-message" {...errorProps}>
          {messages.join(' ')}
        </span>
      )}
    </fieldset>
  );
}

export function DesignSystemForm({ save }: { save: (values: FormData) => Promise<unknown> }) {
  const [error, setError] = useState<unknown>(null);

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    save(new FormData(event.currentTarget)).then(() => setError(null), setError);
  }

  return (
    <form className="stack" onSubmit={submit}>
      <FormErrors error={error}>
        <ErrorSummary />
        <TextField name="firstName" label="First name" />
        <Stepper name="seats" label="Seats" />
      </FormErrors>
      <button className="button">Save</button>
    </form>
  );
}
