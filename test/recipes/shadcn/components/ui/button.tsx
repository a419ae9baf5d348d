import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'outline';
  size?: 'sm';
}

export function Button({ variant, size, className, ...props }: ButtonProps) {
  const colours = variant ? 'border bg-card shadow-xs' : 'bg-foreground text-card';
  const box = size ? 'h-8 px-3' : 'h-9 px-4';
  return (
    <button className={cn('rounded-md text-sm font-medium', colours, box, className)} {...props} />
  );
}
