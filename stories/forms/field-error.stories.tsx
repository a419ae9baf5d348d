import type { Meta, StoryObj } from '@storybook/react-vite';
import { FieldError, useFieldError, type FieldErrorProps } from 'react-error-envelope';
import { inFailedForm, inNarrowPage } from './frame';
import { rejectionControl } from './rejections';

function OwnLayout({ name }: FieldErrorProps) {
  const { inputProps, errorProps } = useFieldError(name);
  const id = `${errorProps.id}-input`;
  return (
    <div className="own-field">
      <label htmlFor={id}>Email</label>
      <FieldError name={name} />
      <input id={id} className="input" defaultValue="ada@example.com" {...inputProps} />
    </div>
  );
}

/** A field's messages alone, here above the input. `error` is the prop of the `FormErrors` around it. */
const meta: Meta<FieldErrorProps & { error: unknown }> = {
  title: 'Forms/FieldError',
  component: FieldError,
  decorators: [inFailedForm, inNarrowPage],
  args: { error: 'One field', name: 'email' },
  argTypes: { error: rejectionControl },
  render: ({ name }) => <OwnLayout name={name} />,
};
export default meta;
type Story = StoryObj<typeof meta>;

export const OneMessage: Story = {};

export const SeveralMessages: Story = { args: { error: 'Several messages' } };

/** The server sent `too_short` and no sentence. */
export const OnlyACode: Story = { args: { error: 'Only a code' } };

export const NoMessage: Story = { args: { error: 'Nothing' } };
