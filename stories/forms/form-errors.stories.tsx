import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorSummary, FormErrors } from 'react-error-envelope';
import { expect, fn, waitFor } from 'storybook/test';
import { slowly } from '../support/failures';
import { inNarrowPage, SignUpFields } from './frame';
import { rejectionControl } from './rejections';

const meta = {
  title: 'Forms/FormErrors',
  component: FormErrors,
  decorators: [inNarrowPage],
  args: { error: 'Two fields', onRetry: fn(slowly), onRefetch: fn(slowly) },
  argTypes: { error: rejectionControl, binding: { table: { disable: true } } },
  render: (args) => (
    <FormErrors {...args}>
      <ErrorSummary />
      <SignUpFields />
    </FormErrors>
  ),
} satisfies Meta<typeof FormErrors>;
export default meta;
type Story = StoryObj<typeof meta>;

/** The server says `first_name`, and the form `firstName`. */
export const FieldErrors: Story = {};

export const NoError: Story = { args: { error: 'Nothing' } };

/** The server says `login`, which only a map can tie to `email`. */
export const FieldMap: Story = {
  args: { error: 'Another name', fieldMap: { login: 'email' } },
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByLabelText('Email')).toBeInvalid());
  },
};

/** An edit clears that field's message and no other. */
export const Edited: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('First name'), 'Ada');
    await expect(canvas.getByLabelText('First name')).toBeValid();
    await expect(canvas.getByLabelText('Email')).toBeInvalid();
  },
};

/** A 409 with no field errors, whose sentence names one field. */
export const AlreadyExists: Story = {
  args: { error: 'Already exists' },
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByLabelText('Email')).toBeInvalid());
  },
};

export const NotAboutValidation: Story = { args: { error: 'Server error' } };
