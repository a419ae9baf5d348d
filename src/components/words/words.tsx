import { Children, type ReactElement, type ReactNode } from 'react';

/**
 * Gives each run of text a `<span>` of its own. Use it for any text that has a sibling.
 *
 * A browser's translator replaces text nodes. React then updates a node that is gone, and throws
 * when it removes one or inserts before it. It keeps no hold on an element's only child.
 */
export function Words({ children }: { children: ReactNode }): ReactElement {
  const runs: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    const last = runs.at(-1);
    if (isText(child) && isText(last)) {
      runs[runs.length - 1] = `${last}${child}`;
    } else {
      runs.push(child);
    }
  }
  return <>{runs.map((run, index) => (isText(run) ? <span key={index}>{run}</span> : run))}</>;
}

function isText(node: ReactNode): node is string | number {
  return typeof node === 'string' || typeof node === 'number';
}
