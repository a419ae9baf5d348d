import type { ComponentProps } from 'react';

type DivProps = ComponentProps<'div'>;

export function FieldGroup(props: DivProps) {
  return <div className="flex flex-col gap-6" {...props} />;
}

export function Field(props: DivProps) {
  return (
    <div role="group" className="grid gap-2 data-[invalid=true]:text-destructive" {...props} />
  );
}

export function FieldLabel({ htmlFor, children }: ComponentProps<'label'>) {
  return (
    <label htmlFor={htmlFor} className="text-sm font-medium">
      {children}
    </label>
  );
}

interface FieldErrorProps extends DivProps {
  errors?: ({ message?: string } | undefined)[];
}

export function FieldError({ errors, ...props }: FieldErrorProps) {
  return (
    <div role="alert" className="text-sm text-destructive" {...props}>
      {errors?.[0]?.message}
    </div>
  );
}
