/** Writes a field's name with dots: `items[0].qty` and `items[0][qty]` become `items.0.qty`. */
export function toDottedPath(name: string): string {
  if (!name.includes('[')) return name;
  return name
    .split(/["']?\]\.?|\.?\[["']?/)
    .filter(Boolean)
    .join('.');
}
