/** An opening or a closing bracket, with its quote and its dot. */
const BRACKET = /["']?\]\.?|\.?\[["']?/;

/** Writes a field's name with dots: `items[0].qty` and `items[0][qty]` become `items.0.qty`. */
export function toDottedPath(name: string): string {
  return BRACKET.test(name) ? name.split(BRACKET).filter(Boolean).join('.') : name;
}
