/** A button that can help with an error. */
export type Action = 'retry' | 'signIn' | 'upgrade' | 'refetch' | 'reload';
