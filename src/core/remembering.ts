/** Keys and names are short, and a body has few different ones. */
const MAX_LENGTH = 120;
const MAX_ENTRIES = 500;

/** Remembers the results of a pure function for the keys of a body, which long lists repeat. */
/* @__NO_SIDE_EFFECTS__ */
export function remembering<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) {
      return known;
    }
    const result = compute(key);
    if (results.size >= MAX_ENTRIES) {
      results.clear();
    }
    if (key.length <= MAX_LENGTH) {
      results.set(key, result);
    }
    return result;
  };
}
