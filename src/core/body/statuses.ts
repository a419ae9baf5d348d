import { isStatus } from '../guards';

const REFUSALS = [400, 409, 413, 422];

export function isErrorStatus(value: unknown): value is number {
  return isStatus(value) && value >= 400;
}

/**
 * Whether a status may mean that the input was refused, as may a 200 or none at all. Then a
 * loose sign of a field is enough. Under any other status, it takes a clear one.
 */
export function isRefusal(status: number): boolean {
  return status < 400 || REFUSALS.includes(status);
}
