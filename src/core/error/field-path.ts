/** Writes a field's name with dots: `items[0].qty` and `items[0][qty]` become `items.0.qty`. */
export const toDottedPath = (name: string): string =>
  name
    .split(/["']?\]\.?|\.?\[["']?/)
    .filter(Boolean)
    .join('.');
