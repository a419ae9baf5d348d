import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormField, type FormFieldProps } from 'react-error-envelope';
import { inFailedForm, inNarrowPage } from './frame';
import { rejection, rejectionControl } from './rejections';

/** A label, an input and its messages. `error` is the prop of the `FormErrors` around it. */
const meta: Meta<FormFieldProps & { error: unknown }> = {
  title: 'Forms/FormField',
  component: FormField,
  decorators: [inFailedForm, inNarrowPage],
  args: {
    error: 'One field',
    name: 'email',
    label: 'Email',
    children: <input className="input" type="email" defaultValue="ada@example.com" />,
  },
  argTypes: { error: rejectionControl, label: { control: 'text' }, children: { control: false } },
  render: ({ name, label, children }) => (
    <FormField name={name} label={label}>
      {children}
    </FormField>
  ),
};
export default meta;
type Story = StoryObj<typeof meta>;

const refused = (name: string, code: string, message: string) => ({
  name,
  error: rejection([{ path: name, code, message }]),
});

export const Invalid: Story = {};

export const Valid: Story = { args: { error: 'Nothing' } };

export const SeveralMessages: Story = { args: { error: 'Several messages' } };

export const Select: Story = {
  args: {
    ...refused('country', 'invalid_choice', 'We don’t ship to this country yet.'),
    label: 'Country',
    children: (
      <select className="input">
        <option>Iceland</option>
        <option>Norway</option>
      </select>
    ),
  },
};

export const Checkbox: Story = {
  args: {
    ...refused('terms', 'required', 'Accept the terms to continue.'),
    label: 'I accept the terms',
    children: <input type="checkbox" />,
  },
};

export const RadioGroup: Story = {
  args: {
    ...refused('plan', 'required', 'Choose a plan.'),
    label: 'Plan',
    children: (
      <div role="radiogroup" className="choices">
        {['Free', 'Team', 'Business'].map((plan) => (
          <label key={plan}>
            <input type="radio" name="plan" value={plan} /> {plan}
          </label>
        ))}
      </div>
    ),
  },
};

/** A function places the props itself, where the input is not the only child. */
export const InputInAFunction: Story = {
  args: {
    ...refused('amount', 'too_small', 'Enter an amount above zero.'),
    label: 'Amount',
    children: (props) => (
      <div className="list-row" style={{ alignItems: 'center' }}>
        <input className="input" inputMode="decimal" defaultValue="0" {...props} />
        <span className="caption">EUR</span>
      </div>
    ),
  },
};
