'use client';

import type { ReactElement, ReactNode } from 'react';
import { useLabel } from '../../provider/use-label';

export const MAX_LISTED = 50;

interface CappedListProps<Item> {
  items: readonly Item[];
  children: (item: Item) => ReactNode;
}

/** A list of messages that ends with "and N more". Only the listed ones are worded. */
export function CappedList<Item>({ items, children }: CappedListProps<Item>): ReactElement | null {
  const label = useLabel();
  if (!items.length) return null;

  return (
    <>
      <ul className="ree-list">
        {items.slice(0, MAX_LISTED).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > MAX_LISTED && (
        <div className="ree-description">
          {label('andMore', { count: items.length - MAX_LISTED })}
        </div>
      )}
    </>
  );
}
