import { CLIENTS, type Client } from './clients';
import { valueAt, type Thrown } from './thrown';

type Fact = Exclude<keyof Client, 'name'>;

const pathsByFact = /* @__PURE__ */ new Map<Fact, string[]>();

/** Every path at which some client keeps a fact. */
export function pathsOf(fact: Fact): string[] {
  let paths = pathsByFact.get(fact);
  if (!paths) {
    paths = [...new Set(CLIENTS.flatMap((client) => client[fact] ?? []))];
    pathsByFact.set(fact, paths);
  }
  return paths;
}

/** The first value at any of those paths that `isFit` accepts. */
export function findFact<Value>(
  thrown: Thrown,
  fact: Fact,
  isFit: (value: unknown) => value is Value,
): Value | undefined {
  for (const path of pathsOf(fact)) {
    const value = valueAt(thrown, path);
    if (isFit(value)) {
      return value;
    }
  }
  return undefined;
}
