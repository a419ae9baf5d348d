'use client';

import { createContext } from 'react';
import { shared } from '../../core/shared-state';
import type { RecoveryProps } from '../action/use-action-handlers';
import { createFormStore } from './form-store';

// Two contexts, so that an inline `onRetry` does not render every field.
export const storeContext = shared('formStore', () => createContext(createFormStore('')));
export const recoveryContext = shared('formRecovery', () => createContext<RecoveryProps>({}));
