type Scope = Record<symbol, Record<string, unknown> | undefined>;

/**
 * Returns a getter for one piece of state, made on first use. It lives under a `Symbol.for` key
 * because an app can load the kit twice (ESM and CJS), and both copies must agree.
 */
/* @__NO_SIDE_EFFECTS__ */
export function shared<State>(name: string, create: () => State): () => State {
  return () => {
    const registry = ((globalThis as Scope)[Symbol.for('react-error-envelope')] ??= {});
    return (registry[name] ??= create()) as State;
  };
}
