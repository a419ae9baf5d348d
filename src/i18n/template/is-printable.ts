/** Whether a value can stand in a sentence. `null` would leave a gap, and an object gibberish. */
export function isPrintable(value: unknown): boolean {
  return [value].flat().every((item) => item !== undefined && typeof item !== 'object');
}
