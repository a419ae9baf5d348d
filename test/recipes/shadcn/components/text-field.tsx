'use client';

import { useId, type ComponentProps } from 'react';
import { useController, type Control, type FieldPath, type FieldValues } from 'react-hook-form';
import { Field, FieldError, FieldLabel } from '@/components/ui/field';
import { Input } from '@/components/ui/input';

interface TextFieldProps<Values extends FieldValues> extends ComponentProps<typeof Input> {
  control: Control<Values>;
  name: FieldPath<Values>;
  label: string;
}

/** An input with React Hook Form's error, which is where `useServerErrors` puts the server's. */
export function TextField<Values extends FieldValues>(props: TextFieldProps<Values>) {
  const { control, name, label, ...inputProps } = props;
  const { field, fieldState } = useController({ control, name });
  const id = useId();
  const errorId = fieldState.invalid ? `${id}-error` : undefined;

  return (
    <Field data-invalid={fieldState.invalid}>
      <FieldLabel htmlFor={id}>{label}</FieldLabel>
      <Input
        {...inputProps}
        {...field}
        id={id}
        aria-invalid={fieldState.invalid}
        aria-describedby={errorId}
      />
      {/* The summary speaks the messages, so each need not be an alert too. */}
      {errorId && <FieldError id={errorId} role={undefined} errors={[fieldState.error]} />}
    </Field>
  );
}
