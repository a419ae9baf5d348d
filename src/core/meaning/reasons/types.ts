import type { REASONS } from './table';

/** The reasons that the kit can find and word. */
export type KnownReason = keyof typeof REASONS;

/** What happened, more exactly than the kind. The list is open: a release or a format may add to it. */
export type ErrorReason = KnownReason | (string & Record<never, never>);
