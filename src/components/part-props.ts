import type { ApiError } from '../core/error/api-error';
import type { Catalog } from '../i18n/catalog';

/** The props of a part's root element: what every part exposes, and what the app passed. */
export function partProps<Props extends { className?: string | undefined }>(
  className: string,
  { lang, dir }: Pick<Catalog, 'lang' | 'dir'>,
  error: ApiError | undefined,
  props: Props,
) {
  return {
    lang,
    dir,
    'data-kind': error?.kind,
    'data-reason': error?.reason,
    ...props,
    className: props.className ? `${className} ${props.className}` : className,
  };
}
