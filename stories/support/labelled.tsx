import type { ReactNode } from 'react';

/** A control of the page around the kit, with its label. */
export function Labelled({ label, children }: { label: string; children: ReactNode }) {
  return (
    <label className="stack tight">
      <span className="caption">{label}</span>
      {children}
    </label>
  );
}
