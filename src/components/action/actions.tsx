'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import type { RecoveryProps } from '../../view/use-action-handlers';
import { useView } from '../../view/use-view';
import { ViewActions } from './view-actions';

export function Actions({ error, ...recovery }: RecoveryProps & { error: ApiError }): ReactElement {
  return <ViewActions view={useView(error, recovery)} />;
}
