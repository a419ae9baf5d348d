import { replaceEqualDeep } from '@tanstack/react-query';
import { attempt, isObject } from '../../../../core/guards';
import { isNamed, type Write } from './write';

/** What a new write does to the toast of an earlier one. */
export type Consequence = 'none' | 'loseRetry' | 'dismiss';

interface Circumstances {
  /** Whether the earlier write has its toast already. */
  isToasted: boolean;
  /** Whether the earlier write is the last that the later one's hook sent. */
  isPredecessor: boolean;
}

/** In doubt, a toast loses only its retry. */
export function consequenceOf(
  earlier: Write,
  later: Write,
  { isToasted, isPredecessor }: Circumstances,
): Consequence {
  if (isRepeat(earlier, later)) {
    const hasFailed = isToasted || earlier.mutation.state.status === 'error';
    return hasFailed ? 'dismiss' : 'loseRetry';
  }
  if (isPredecessor && isToasted) {
    if (isRevision(earlier, later)) {
      return 'dismiss';
    }
    // One value in place of another may be a setting, which the retry would set back.
    if (!isObject(variablesOf(earlier))) {
      return 'loseRetry';
    }
  }
  if (mayBeRemounted(earlier, later)) {
    return 'loseRetry';
  }
  if (isNamed(earlier)) {
    return 'none';
  }
  // To the reader, the writes that one press sends are one.
  const isSameBatch = !isToasted && earlier.origin?.press === later.origin?.press;
  return isSameBatch ? 'none' : 'loseRetry';
}

/** The same hook, key or function, with equal variables. */
export function isRepeat(a: Write, b: Write): boolean {
  const isSameSender = isSameHook(a, b) || isSameAction(a, b);
  return isSameSender && isEqual(variablesOf(a), variablesOf(b));
}

/** The same hook and subject, as when the reader corrects a form and sends it again. */
export function isRevision(a: Write, b: Write): boolean {
  return isSameHook(a, b) && subjectOf(a) === subjectOf(b);
}

/** Whether the earlier write's hook is gone, and the later one may be its successor. */
function mayBeRemounted(earlier: Write, later: Write): boolean {
  if (isSameHook(earlier, later) || earlier.hook?.hasListeners()) {
    return false;
  }
  // An inline function is new on each mount, so only its source can be compared.
  return String(earlier.mutation.options.mutationFn) === String(later.mutation.options.mutationFn);
}

function isSameHook(a: Write, b: Write): boolean {
  return a.hook !== undefined && a.hook === b.hook;
}

function isSameAction({ mutation: a }: Write, { mutation: b }: Write): boolean {
  if (a.options.mutationKey ?? b.options.mutationKey) {
    return isEqual(a.options.mutationKey, b.options.mutationKey);
  }
  return a.options.mutationFn === b.options.mutationFn;
}

/** What a write is about: the `id` in its variables, or the variables if they are one value. */
function subjectOf(write: Write): unknown {
  const variables = variablesOf(write);
  return isObject(variables) ? variables.id : variables;
}

function variablesOf({ mutation }: Write): unknown {
  return mutation.state.variables;
}

function isEqual(a: unknown, b: unknown): boolean {
  return attempt(() => replaceEqualDeep(a, b) === a) ?? false;
}
