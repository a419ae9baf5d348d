import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { DemoApp, type DemoAppProps } from './demo-app';
import { intercept } from './intercept';
import { createServer, type ServerSettings } from './server';

type Story = StoryObj<Omit<DemoAppProps, 'server'>>;
const PATIENCE = { timeout: 15_000 };

export default {
  title: 'Demo app',
  tags: ['!autodocs'],
  args: { retriesAutomatically: true, namesDeletes: false },
  parameters: { controls: { include: ['retriesAutomatically', 'namesDeletes'] } },
  loaders: () => ({ server: createServer() }),
  beforeEach: ({ loaded }) => intercept(loaded.server),
  render: (args, { loaded }) => <DemoApp key={loaded.server.id} {...args} server={loaded.server} />,
} satisfies Meta<Omit<DemoAppProps, 'server'>>;

/** Waits for the list, sets the server up to fail, presses buttons and expects a text. */
const trying =
  (
    settings: Partial<ServerSettings>,
    buttons: string[],
    expected: RegExp,
  ): NonNullable<Story['play']> =>
  async ({ canvas, loaded, userEvent }) => {
    await canvas.findByRole('list', { name: 'Invoices' }, PATIENCE);
    loaded.server.update(settings);
    for (const name of buttons) await userEvent.click(await canvas.findByRole('button', { name }));
    await expect(await canvas.findByText(expected, { selector: 'pre' }, PATIENCE)).toBeVisible();
  };

// Found by its class, since the toolbar may have chosen any language.
const toastShows = () =>
  waitFor(() => expect(document.querySelector('.ree-toast')).toBeVisible(), PATIENCE);

export const Invoices: Story = {
  args: { hint: 'Choose a failure, then pay, delete, create or reload. Send the form empty, too.' },
};

export const RateLimit: Story = {
  args: {
    hint: 'The payment got a 429. Its toast counts down the wait.',
    retriesAutomatically: false,
  },
  async play(context) {
    await trying({ failure: 'Rate limit' }, ['Pay 2041'], /^429 POST/)(context);
    await toastShows();
  },
};

export const DeleteInADialog: Story = {
  args: {
    hint: 'The delete got a 503. Press Cancel, and its toast loses “Try again”, unless it is named.',
    retriesAutomatically: false,
  },
  async play(context) {
    await trying({ failure: 'Outage' }, ['Delete 2041', 'Delete invoice'], /^503 DELETE/)(context);
    await toastShows();
  },
};

export const FormInADrawer: Story = {
  args: {
    hint: 'The form was rejected. Close the drawer and open it again: the new one is clean.',
  },
  play: trying({}, ['New invoice', 'Create invoice'], /^422 POST/),
};

export const ExpiredToken: Story = {
  args: { hint: 'The delete got a 401. One refresh and one replay later, the reader saw nothing.' },
  play: trying(
    { failure: 'Expired token' },
    ['Delete 2041', 'Delete invoice'],
    /204 DELETE .* 200 POST \/api\/token 401 DELETE/,
  ),
};

export const Outage: Story = {
  args: {
    hint: 'The server is down. Choose “None”, then “Try again”.',
    retriesAutomatically: false,
  },
  play: trying({ failure: 'Outage', keepsFailing: true }, ['Load the list anew'], /^503 GET/),
};

export const Offline: Story = {
  args: { hint: 'The payment waits for a connection. Untick “Offline” to send it.' },
  async play({ canvas, userEvent }) {
    const pay = await canvas.findByRole('button', { name: 'Pay 2041' }, PATIENCE);
    await userEvent.click(canvas.getByLabelText('Offline'));
    await userEvent.click(pay);
    await toastShows();
  },
};

export const LostPayment: Story = {
  args: { hint: 'The payment’s response was lost. Three requests share one key, and charge once.' },
  play: trying(
    { failure: 'Lost response' },
    ['Pay 2041'],
    /204 POST \S+ (key \S+) 409 POST \S+ \1 lost POST \S+ \1/,
  ),
};
