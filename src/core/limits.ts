import type { BodyProblem } from './types';

export const MAX_BODY_SIZE = 2 * 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_FIELD_ERRORS = 10_000;
export const BODY_TIMEOUT_MS = 10_000;
export const MAX_CAUSES = 8;

/** Ends the reading of a body, from however deep. Its `cause` tells this error from any other. */
export function giveUp(problem: BodyProblem): never {
  throw new Error(problem, { cause: giveUp });
}

/** The problem that `giveUp` named, or `otherwise` for any other exception. */
export const problemOf = (thrown: unknown, otherwise: BodyProblem): BodyProblem =>
  (thrown as Error | undefined)?.cause === giveUp
    ? ((thrown as Error).message as BodyProblem)
    : otherwise;
