import { isRecord, isText } from '../../../core/guards';

interface WithMeta {
  meta?: Record<string, unknown> | undefined;
}

/** False for a query or a mutation with `meta: { errorToast: false }`. */
export function wantsToast({ meta }: WithMeta): boolean {
  return meta?.errorToast !== false;
}

/** The title in `meta: { errorToast: { title } }`. */
export function titleOf({ meta }: WithMeta): string | undefined {
  const toast = meta?.errorToast;
  return isRecord(toast) && isText(toast.title) ? toast.title : undefined;
}
