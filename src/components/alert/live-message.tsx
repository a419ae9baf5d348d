import type { ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { ViewIssues } from '../message/view-issues';
import { ViewMessage } from '../message/view-message';

export function LiveMessage({ view }: { view: ErrorView }): ReactElement {
  return (
    <ViewMessage role="alert" view={view}>
      <ViewIssues view={view} />
    </ViewMessage>
  );
}
