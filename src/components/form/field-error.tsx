'use client';

import {
  forwardRef,
  Fragment,
  useImperativeHandle,
  useRef,
  type ComponentPropsWithoutRef,
} from 'react';
import { useCatalog } from '../../provider/contexts';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useLabel } from '../../provider/use-label';
import { useField } from '../../view/form/use-field-error';
import { Icon } from '../icon/icon';
import { Worded } from '../message/worded';
import { partProps } from '../part-props';

/** The props of `FieldError`. */
export interface FieldErrorProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  /** The field's name in the form, such as `email` or `items.0.qty`. */
  name: string;
}

/**
 * The messages of one field, for a layout of your own. Nothing, while the field has none.
 *
 * @example
 * <input aria-label="Email" {...useFieldError('email').inputProps} />
 * <FieldError name="email" />
 */
export const FieldError = /* @__PURE__ */ forwardRef<HTMLSpanElement, FieldErrorProps>(
  function FieldError({ name, ...props }, forwarded) {
    const { state, texts, error, page } = useField(name);
    const catalog = useCatalog();
    const label = useLabel();
    const ref = useRef<HTMLSpanElement>(null);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the element is keyed by that number
    useImperativeHandle(forwarded, () => ref.current!, [texts.length]);

    // A portal may have taken this field alone into another document.
    useClientLayoutEffect(() => {
      if (ref.current) {
        page.include(ref.current);
      }
    }, [page, texts.length]);

    if (!error) {
      return null;
    }
    return (
      <span
        // React cannot remove a space that a translator has replaced, so all goes at once.
        key={texts.length}
        {...state.errorProps}
        {...partProps('ree-field-error', catalog, error, props)}
        ref={ref}
      >
        <span className="ree-hidden">{label('errorPrefix')}</span>
        {texts.map((text, index) => (
          <Fragment key={index}>
            {' '}
            <span className="ree-field-message">
              <Icon name="alert" />
              <span>
                <Worded {...text} />
              </span>
            </span>
          </Fragment>
        ))}
      </span>
    );
  },
);
