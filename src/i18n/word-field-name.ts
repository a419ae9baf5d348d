import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import type { Catalog } from './catalog';
import { serverText } from './server-text';
import type { Text } from './text';

/** What to call a field outside a form. A message about the whole form has no name. */
export function wordFieldName(
  catalog: Catalog,
  error: ApiError,
  { path }: FieldIssue,
): Text | undefined {
  if (!path) return undefined;
  return catalog.appText('fieldNames', [path]) ?? serverText(catalog, error, path);
}
