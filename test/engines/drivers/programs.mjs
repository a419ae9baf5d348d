import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is installed. No engine is ever skipped. */
export function requireProgram(names, debianPackages) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path) {
    throw new Error(
      `${names[0]} is not installed. Run: sudo apt-get install --no-install-recommends ${debianPackages}`,
    );
  }
  return path;
}
