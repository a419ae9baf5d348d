import { Form, type FormItemProps } from 'antd';
import { cloneElement, type ReactElement } from 'react';
import { useFieldError } from 'react-error-envelope';

interface ServerItemProps extends FormItemProps {
  name: string | (string | number)[];
  children: ReactElement<{ onChange?: (...values: unknown[]) => void }>;
}

/** A `Form.Item` that also shows the server's messages. */
export function ServerItem({ children, ...props }: ServerItemProps) {
  const { invalid, messages, inputProps, clear } = useFieldError([props.name].flat().join('.'));

  // A Select or a DatePicker changes with no DOM event for the kit to hear.
  function onChange(...values: unknown[]) {
    clear();
    children.props.onChange?.(...values);
  }

  return (
    <Form.Item {...props} {...(invalid && { validateStatus: 'error', help: messages.join(' ') })}>
      {cloneElement(children, { ...inputProps, onChange })}
    </Form.Item>
  );
}
