'use client';

import { useMemo } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';
import { shared } from '../../core/shared-state';
import { useApiError } from '../../provider/use-api-error';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import type { FormLibrary } from './form-library';

/** The forms that showed a failure. Several can, where one save covers them all. */
type Owners = WeakMap<object, { wasSubmitted: boolean }>;

const ownersByFailure = shared('formOwners', () => new WeakMap<object, Owners>());

/**
 * The error, unless it is another form's. A mutation above a drawer keeps its error, and would hand
 * it to each new form.
 */
export function useOwnError(library: FormLibrary, thrown: unknown): ApiError | undefined {
  const error = useApiError(thrown);
  const failure = error && failureOf(error);
  // Decided when the failure comes, so that a later submit does not bring up the old one.
  const isOwn = useMemo(() => failure && mayShow(library, failure), [library, failure]);

  useClientLayoutEffect(() => {
    if (failure && isOwn) {
      addOwner(library, failure);
    }
  }, [library, failure, isOwn]);

  return isOwn ? error : undefined;
}

function mayShow(library: FormLibrary, failure: object): boolean {
  const owners = ownersByFailure().get(failure);
  // An app may throw one object for every failure.
  if (!owners || isSubmitted(library)) {
    return true;
  }
  // A form that was submitted then, and is not now, has been reset.
  return owners.get(library.identity)?.wasSubmitted === false;
}

function addOwner(library: FormLibrary, failure: object) {
  const owners: Owners = ownersByFailure().get(failure) ?? new WeakMap();
  owners.set(library.identity, { wasSubmitted: isSubmitted(library) });
  ownersByFailure().set(failure, owners);
}

function isSubmitted(library: FormLibrary): boolean {
  const { count, isSubmitting } = library.getSubmits();
  return count > 0 || isSubmitting;
}
