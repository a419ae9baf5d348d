'use client';

import { createContext } from 'react';
import type { ApiError } from '../core/error/api-error';
import { shared } from '../core/shared-state';

/** Inside a boundary's fallback, the error that it caught. */
export const caughtContext = shared('caught', () => createContext<ApiError | undefined>(undefined));
