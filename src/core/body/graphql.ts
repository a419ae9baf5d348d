import type { UnknownRecord } from '../guards';

// The `path` of a GraphQL error is a place in the query's result, and never names an input.

export const isGraphQLError = (error: UnknownRecord): unknown =>
  error.message && (error.locations ?? error.extensions);

/** Some servers give a `path` alone. Then only the `data` beside it tells it from a validator's. */
export const isPlainGraphQLResult = ({ errors, data }: UnknownRecord): unknown => {
  const first = (errors as (UnknownRecord | null)[] | null | undefined)?.[0];
  return data !== undefined && first?.path && !first.extensions;
};
