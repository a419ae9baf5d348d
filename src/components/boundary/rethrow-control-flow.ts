import { isControlFlow } from '../../core/control-flow';

/** Passes a framework's redirect or "not found" on to the boundary that is waiting for it. */
export function rethrowControlFlow(thrown: unknown): void {
  if (isControlFlow(thrown)) throw thrown;
}
