import { replaceEqualDeep, type Mutation } from '@tanstack/react-query';
import { attempt, isObject } from '../../../core/guards';

/** A mutation, and the `useMutation` that made it. */
export interface Write {
  mutation: Mutation;
  hook?: { hasListeners: () => boolean };
  /** When the hook let go of it, which starts Query's garbage collection. */
  detachedAt?: number;
  /** Whether it may have happened, by itself or through another, so that a rerun could double it. */
  isSpent?: boolean;
  /** Whether it needs no toast any more. */
  isSettled?: boolean;
}

const isEqual = (a: unknown, b: unknown) => attempt(() => replaceEqualDeep(a, b) === a) === true;

const variablesOf = ({ mutation }: Write) => mutation.state.variables;

/** What a write is about: the `id` in its variables, or the variables if they are one value. */
function subjectOf(write: Write) {
  const variables = variablesOf(write);
  return isObject(variables) ? variables.id : variables;
}

const isSameHook = (a: Write, b: Write) => !!a.hook && a.hook === b.hook;

/** The same hook, key or function, with equal variables. */
export function isRepeat(a: Write, b: Write): boolean {
  const [first, second] = [a.mutation.options, b.mutation.options];
  const isSameAction =
    isEqual(first.mutationKey, second.mutationKey) &&
    (!!first.mutationKey || first.mutationFn === second.mutationFn);
  return (isSameHook(a, b) || isSameAction) && isEqual(variablesOf(a), variablesOf(b));
}

/** The same hook and subject, as when the reader corrects a form and sends it again. */
export function isRevision(a: Write, b: Write): boolean {
  return isSameHook(a, b) && subjectOf(a) === subjectOf(b);
}

/** Whether the earlier write's hook is gone, and the later one may be its successor. */
export function mayBeRemounted(earlier: Write, later: Write): boolean {
  // An inline function is new on each mount, so only its source can be compared.
  const codeOf = ({ mutation }: Write) => String(mutation.options.mutationFn);
  const isGone = !isSameHook(earlier, later) && !earlier.hook?.hasListeners();
  return isGone && codeOf(earlier) === codeOf(later);
}
