'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { supportReport } from '../../view/support-report';
import { useView } from '../../view/use-view';
import { ViewDetails } from './view-details';

interface DetailsProps {
  error: ApiError;
  requestIds?: (string | undefined)[] | undefined;
}

export function Details({ error, requestIds }: DetailsProps): ReactElement {
  return <ViewDetails view={{ ...useView(error, {}), report: supportReport(error, requestIds) }} />;
}
