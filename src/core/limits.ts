import type { BodyProblem } from './error/types';

export const MAX_BODY_SIZE = 2 * 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_FIELD_ERRORS = 10_000;
export const BODY_TIMEOUT_MS = 10_000;
export const MAX_CAUSES = 8;

/** What `giveUp` throws. Any other exception names no problem. */
export type GivenUp = { bodyProblem?: BodyProblem } | undefined;

/** Ends the reading of a body, from however deep. */
export const giveUp = (bodyProblem: BodyProblem): never => {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- the reader always catches it
  throw { bodyProblem };
};
