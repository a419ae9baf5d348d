import type { BodyProblem } from './error/types';

export const MAX_BODY_SIZE = 2 * 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_FIELD_ERRORS = 10_000;
export const BODY_TIMEOUT_MS = 10_000;
export const MAX_CAUSES = 8;

/** Ends the reading of a body, from however deep. It never leaves the reader. */
export class UnusableBodyError extends Error {
  readonly problem: BodyProblem;

  constructor(problem: BodyProblem) {
    super(problem);
    this.problem = problem;
  }
}

/** The problem that an exception names, if it is the reader's own. */
export function problemOf(thrown: unknown): BodyProblem | undefined {
  return thrown instanceof UnusableBodyError ? thrown.problem : undefined;
}
