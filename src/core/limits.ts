import type { BodyProblem } from './types';

export const MAX_BODY_SIZE = 2 * 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_FIELD_ERRORS = 10_000;
export const BODY_TIMEOUT_MS = 10_000;
export const MAX_CAUSES = 8;

/** Ends the reading of a body, from however deep. `problemOf` takes the cause out again. */
export function giveUp(problem: BodyProblem): never {
  throw new RangeError(problem, { cause: problem });
}

/** The cause that `giveUp` named, or `otherwise` for any other exception. */
export function problemOf(thrown: unknown, otherwise: BodyProblem): BodyProblem {
  return thrown instanceof RangeError && thrown.cause ? (thrown.cause as BodyProblem) : otherwise;
}
