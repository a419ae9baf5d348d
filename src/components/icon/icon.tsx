import type { ReactElement } from 'react';

const PATHS = {
  alert: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 5v3.5M8 11v.01',
  busy: 'M8 2a6 6 0 1 1-6 6',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  expand: 'm4 6 4 4 4-4',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg
      className={`ree-icon ree-icon-${name}`}
      viewBox="0 0 16 16"
      width="16"
      height="16"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
