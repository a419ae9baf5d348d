'use client';

import { createContext } from 'react';
import type { FieldIssue } from '../../core/error/types';
import { shared } from '../../core/shared-state';
import type { RecoveryProps } from '../use-action-handlers';
import { createFormStore } from './form-store';

/** What a summary can do. */
export interface FormHandlers extends RecoveryProps {
  goToField?: (issue: FieldIssue) => void;
  /** Whether the app can bring up a field that is not on the page. */
  canReveal?: boolean;
}

// Two contexts, so that an inline `onRetry` does not render every field.
export const storeContext = shared('formStore', () => createContext(createFormStore({ id: '' })));
export const handlersContext = shared('formHandlers', () => createContext<FormHandlers>({}));
