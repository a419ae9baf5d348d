import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

type DivProps = ComponentProps<'div'>;

const FRAME = 'grid grid-cols-[1rem_1fr] gap-x-3 rounded-lg border bg-card px-4 py-3 text-sm';
const ICON = '[&>svg]:mt-0.5 [&>svg]:size-4';

export function Alert({ variant, className, ...props }: DivProps & { variant?: 'destructive' }) {
  const colour = variant && 'text-destructive';
  return <div role="alert" className={cn(FRAME, ICON, colour, className)} {...props} />;
}

export function AlertTitle({ className, ...props }: DivProps) {
  return <div className={cn('line-clamp-1 font-medium', className)} {...props} />;
}

export function AlertDescription({ className, ...props }: DivProps) {
  return <div className={cn('text-muted-foreground', className)} {...props} />;
}
