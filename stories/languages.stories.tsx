import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorAlert, ErrorProvider } from 'react-error-envelope';
import { expect, waitFor } from 'storybook/test';
import { failure } from './support/failure';
import { errorControl, slowly } from './support/failures';
import { LANGUAGES } from './support/languages';

const meta: Meta<typeof ErrorProvider> = {
  title: 'Components/ErrorProvider',
  component: ErrorProvider,
};
export default meta;
type Story = StoryObj<typeof ErrorProvider>;

const seatLimit = failure({
  envelope: 'outer-id',
  status: 403,
  code: 'SEAT_LIMIT',
  message: 'Your team has no seats left (5 of 5).',
  details: { limit: 5 },
});

const showSeatLimit: Story['render'] = (args) => (
  <ErrorProvider {...args}>
    <ErrorAlert error={seatLimit} className="narrow" />
  </ErrorProvider>
);

export const EveryLanguage: StoryObj<{ error: unknown }> = {
  args: { error: 'Server error' },
  argTypes: { error: errorControl },
  render: ({ error }) => (
    <div className="grid">
      {Object.keys(LANGUAGES).map((language) => (
        <ErrorProvider key={language} language={language}>
          <ErrorAlert error={error} onRetry={slowly} onRefetch={slowly} />
        </ErrorProvider>
      ))}
    </div>
  ),
  async play({ canvasElement }) {
    const shown = () =>
      [...canvasElement.querySelectorAll<HTMLElement>('.ree-alert')].map(({ lang }) => lang);
    await waitFor(() => expect(shown()).toEqual(Object.keys(LANGUAGES)), { timeout: 15_000 });
  },
};

/** An app's text for its own code, with a value from `details`. */
export const OwnMessages: Story = {
  args: {
    language: 'en',
    messages: {
      en: {
        SEAT_LIMIT: {
          title: 'No seats left',
          description: 'Your plan has {{details.limit}} seats. Remove someone first.',
        },
      },
    },
    labels: { en: { requestId: 'Reference' } },
  },
  render: showSeatLimit,
};

/** Nobody has a text for this code, so the server's sentence shows, in its own direction. */
export const EnglishInsideArabic: Story = { args: { language: 'ar' }, render: showSeatLimit };
