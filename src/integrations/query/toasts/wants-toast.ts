/** False for a query or a mutation with `meta: { errorToast: false }`. */
export function wantsToast({ meta }: { meta: Record<string, unknown> | undefined }): boolean {
  return meta?.errorToast !== false;
}
