'use client';

import { forwardRef, Fragment, type ComponentPropsWithoutRef } from 'react';
import { useCatalog } from '../../provider/contexts';
import { useLabel } from '../../provider/use-label';
import { Icon } from '../icon/icon';
import { Worded } from '../message/worded';
import { partProps } from '../part-props';
import { useField } from './use-field-error';

/** The props of `FieldError`. */
export interface FieldErrorProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  /** The field's name in the form, such as `email` or `items.0.qty`. */
  name: string;
}

/** The messages of one field, for a layout of your own. Nothing, while the field has none. */
export const FieldError = /* @__PURE__ */ forwardRef<HTMLSpanElement, FieldErrorProps>(
  function FieldError({ name, ...props }, ref) {
    const { state, texts, error } = useField(name);
    const catalog = useCatalog();
    const label = useLabel();
    if (!error) return null;

    return (
      <span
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
              <Worded {...text} />
            </span>
          </Fragment>
        ))}
      </span>
    );
  },
);
