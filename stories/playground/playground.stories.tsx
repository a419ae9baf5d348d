import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Playground as Page, type PlaygroundProps } from './playground';
import { PRESETS } from './presets';

const meta: Meta<PlaygroundProps> = {
  title: 'Playground',
  tags: ['!autodocs'],
  render: (args) => <Page key={args.preset} {...args} />,
  args: { preset: 'Envelope: snake', withVendorFormats: false },
  argTypes: { preset: { control: 'select', options: Object.keys(PRESETS) } },
};
export default meta;

export const Playground: StoryObj<PlaygroundProps> = {};

export const WrongPassword: StoryObj<PlaygroundProps> = {
  tags: ['!dev'],
  args: { preset: 'A wrong password' },
  async play({ canvas }) {
    const findings = canvas.getAllByRole('definition').map(({ textContent }) => textContent);
    await expect(findings).toEqual(expect.arrayContaining(['wrong_credentials', 'stock']));
  },
};

export const PastedResponse: StoryObj<PlaygroundProps> = {
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await userEvent.clear(canvas.getByLabelText('Body'));
    await userEvent.paste('{ "errors": { "iban": ["Check the digits."] } }');
    await userEvent.click(canvas.getByRole('button', { name: 'Read it' }));
    await expect(await canvas.findByRole('textbox', { name: 'iban' })).toBeInvalid();
  },
};
