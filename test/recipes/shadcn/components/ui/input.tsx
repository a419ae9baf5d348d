import type { ComponentProps } from 'react';

export function Input(props: ComponentProps<'input'>) {
  return (
    <input
      className="h-9 rounded-md border px-3 text-sm shadow-xs aria-invalid:border-destructive"
      {...props}
    />
  );
}
