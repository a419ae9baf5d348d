import { useMutation, useQueryClient } from '@tanstack/react-query';

export const INVOICES = ['invoices'];

/** A change to the invoices. With a `title`, its toast says what failed, and so keeps its retry. */
export function useWrite<Input>(mutationFn: (input: Input) => Promise<Response>, title?: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn,
    meta: title ? { errorToast: { title } } : undefined,
    onSuccess: () => void client.invalidateQueries({ queryKey: INVOICES }),
  });
}
