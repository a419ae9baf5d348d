'use client';

import {
  cloneElement,
  forwardRef,
  isValidElement,
  useId,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useField, type FieldErrorState } from '../../view/form/use-field-error';
import { Words } from '../words/words';
import { FieldError } from './field-error';

type InputProps = FieldErrorState['inputProps'] & { id: string };

/** The props of `FormField`. */
export interface FormFieldProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The field's name in the form, such as `email` or `items.0.qty`. */
  name: string;
  /** Shown above the input, and as the field's name in the summary. */
  label: ReactNode;
  /** The input, or a function that is given its props and the state of the field. */
  children: ReactElement | ((props: InputProps, field: FieldErrorState) => ReactNode);
}

/**
 * A label, an input and the server's messages for it. Editing the input clears them.
 *
 * @example
 * <FormField name="email" label="Email">
 *   <input type="email" />
 * </FormField>
 */
export const FormField = /* @__PURE__ */ forwardRef<HTMLDivElement, FormFieldProps>(
  function FormField({ name, label, children, className, ...props }, ref) {
    const { state, error } = useField(name);
    const ownId = useId();
    const child =
      typeof children === 'function'
        ? children({ id: ownId, ...state.inputProps }, state)
        : children;
    const input = typeof children === 'function' ? asInputOf(name, child) : asElement(child);
    const id = input?.props.id ?? ownId;
    const labelId = `${ownId}-label`;

    return (
      <div
        data-field-frame=""
        data-kind={error?.kind}
        data-invalid={error && ''}
        {...props}
        className={className ? `ree-field ${className}` : 'ree-field'}
        ref={ref}
        // React's events also come from an input in a portal, or one that drops its props.
        onChangeCapture={(event) => {
          props.onChangeCapture?.(event);
          state.clear();
        }}
      >
        <label className="ree-label" id={labelId} htmlFor={id}>
          {typeof label === 'string' ? label : <Words>{label}</Words>}
        </label>
        {input ? connect(input, state, { id, labelId }) : <Words>{child}</Words>}
        <FieldError name={name} />
      </div>
    );
  },
);

interface OwnProps {
  id?: string;
  name?: string;
  'aria-describedby'?: string | undefined;
  'aria-labelledby'?: string;
  onChange?: (...values: unknown[]) => unknown;
}

function asElement(node: ReactNode): ReactElement<OwnProps> | undefined {
  return isValidElement<OwnProps>(node) ? node : undefined;
}

/** What a function returns is the input only if it took the props. */
function asInputOf(name: string, node: ReactNode): ReactElement<OwnProps> | undefined {
  const element = asElement(node);
  return element?.props.id && element.props.name === name ? element : undefined;
}

/** Adds the field's props to those that the app gave the input. */
function connect(
  input: ReactElement<OwnProps>,
  { inputProps, clear }: FieldErrorState,
  { id, labelId }: { id: string; labelId: string },
) {
  const { type, props: own } = input;
  const describers = [own, inputProps].flatMap(
    (props) => props['aria-describedby']?.split(' ') ?? [],
  );
  const props: OwnProps = {
    ...inputProps,
    id,
    name: own.name ?? inputProps.name,
    'aria-describedby': [...new Set(describers)].join(' ') || undefined,
  };

  // A `<label>` cannot name a group of inputs by itself.
  if (type === 'div' || type === 'fieldset') {
    props['aria-labelledby'] = own['aria-labelledby'] ?? labelId;
  }
  // A component may report a new value with no DOM event behind it.
  if (typeof type !== 'string') {
    props.onChange = (...values) => {
      clear();
      return own.onChange?.(...values);
    };
  }
  return cloneElement(input, props);
}
