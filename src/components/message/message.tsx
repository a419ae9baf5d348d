'use client';

import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { wordDescription, wordTitle } from '../../i18n/word-error';
import { useCatalog } from '../../provider/contexts';
import { Worded } from './worded';

interface MessageProps extends ComponentPropsWithoutRef<'div'> {
  error: ApiError;
}

/** An error's title and description, followed by the children. */
export function Message({ error, children, ...props }: MessageProps): ReactElement {
  const catalog = useCatalog();
  return (
    <div className="ree-message" {...props}>
      <div className="ree-title">
        <Worded {...wordTitle(catalog, error)} />
      </div>{' '}
      <div className="ree-description">
        <Worded {...wordDescription(catalog, error)} />
      </div>
      {children}
    </div>
  );
}
