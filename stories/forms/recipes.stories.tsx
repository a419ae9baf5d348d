import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { inNarrowPage, submitAndFail } from './frame';
import { ActionForm } from './recipes/action-form';
import actionSource from './recipes/action-form?raw';
import { DesignSystemForm } from './recipes/design-system-form';
import designSystemSource from './recipes/design-system-form?raw';
import { HookForm } from './recipes/hook-form';
import hookFormSource from './recipes/hook-form?raw';
import { ListForm } from './recipes/list-form';
import listSource from './recipes/list-form?raw';
import { PlainForm } from './recipes/plain-form';
import plainSource from './recipes/plain-form?raw';
import { TanStackForm } from './recipes/tanstack-form';
import tanStackSource from './recipes/tanstack-form?raw';
import { refuse, TAKEN, UNNAMED } from './rejections';

/** Whole forms, each with a server that refuses every submit. Press "Save". */
export default {
  title: 'Forms/Recipes',
  decorators: [inNarrowPage],
  play: submitAndFail,
} satisfies Meta;

const showing = (code: string) => ({ docs: { source: { code, language: 'tsx' } } });
const signUp = () => refuse([TAKEN, UNNAMED]);

export const Plain: StoryObj = {
  parameters: showing(plainSource),
  render: () => <PlainForm save={signUp} />,
};

/** The inputs read `formState.errors`, as they did before. */
export const ReactHookForm: StoryObj = {
  parameters: showing(hookFormSource),
  render: () => <HookForm save={signUp} />,
};

/** The inputs read `field.state.meta.errors`, as they did before. */
export const TanStack: StoryObj = {
  name: 'TanStack Form',
  parameters: showing(tanStackSource),
  render: () => <TanStackForm save={signUp} />,
};

/** The action returns its error as plain data, and what was entered stays. */
export const ReactAction: StoryObj = {
  parameters: showing(actionSource),
  render: () => <ActionForm save={() => refuse([TAKEN])} />,
  async play(context) {
    await context.userEvent.type(context.canvas.getByLabelText('Email'), 'ada@example.com');
    await submitAndFail?.(context);
    await expect(context.canvas.getByLabelText('Email')).toHaveValue('ada@example.com');
  },
};

/** Remove a row, and the messages stay with theirs. */
export const ListRows: StoryObj = {
  parameters: showing(listSource),
  render: () => (
    <ListForm
      save={() =>
        refuse([
          { path: 'Items.2.Qty', code: 'too_big', message: 'Only 120 are in stock.' },
          { path: 'Items.0.Qty', code: 'too_small', message: 'Order at least one.' },
        ])
      }
    />
  ),
};

/** Inputs of your own, through `useFieldError`. */
export const DesignSystem: StoryObj = {
  parameters: showing(designSystemSource),
  render: () => (
    <DesignSystemForm
      save={() =>
        refuse([UNNAMED, { path: 'seats', code: 'too_small', message: 'Add at least one seat.' }])
      }
    />
  ),
};
