/** A version 4 UUID, as some servers insist. Not by `randomUUID`, which plain http lacks. */
export function newKey(): string {
  return 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replaceAll('x', randomHexDigit);
}

function randomHexDigit(): string {
  const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
  return (byte % 16).toString(16);
}
