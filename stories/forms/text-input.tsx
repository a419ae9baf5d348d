import { useId, type ComponentProps } from 'react';

/** An input that the app had before the kit, and that knows nothing of it. */
export function TextInput(props: ComponentProps<'input'> & { label: string; error?: string }) {
  const { label, error, ...inputProps } = props;
  const id = useId();
  return (
    <div className="own-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="input"
        aria-invalid={!!error}
        aria-describedby={error ? `${id}-error` : undefined}
        {...inputProps}
      />
      {error && (
        <span id={`${id}-error`} className="own-message">
          {error}
        </span>
      )}
    </div>
  );
}
