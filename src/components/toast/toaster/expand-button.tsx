'use client';

import type { ReactElement } from 'react';
import { useLabel } from '../../../provider/use-label';
import { Icon } from '../../icon/icon';

interface ExpandButtonProps {
  isExpanded: boolean;
  /** How many toasts the compact one stands for, besides itself. */
  others: number;
  onClick: () => void;
}

/** Opens a phone's compact toast into the whole stack, and closes that again. */
export function ExpandButton({ isExpanded, others, onClick }: ExpandButtonProps): ReactElement {
  const label = useLabel();
  const closedLabel = others > 0 ? label('moreErrors', { count: others }) : label('showMore');
  return (
    <button
      type="button"
      className="ree-quiet-button ree-toast-expand"
      aria-expanded={isExpanded}
      onClick={onClick}
    >
      <span className={others > 0 ? 'ree-toast-others' : undefined}>
        {isExpanded ? label('showLess') : closedLabel}
      </span>
      <Icon name="expand" />
    </button>
  );
}
