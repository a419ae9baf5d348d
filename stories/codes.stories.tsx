import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorAlert } from 'react-error-envelope';
import { failure } from './support/failure';
import { slowly } from './support/failures';
import { CODES_BY_ENVELOPE } from './support/known-codes';

type Args = { envelope: keyof typeof CODES_BY_ENVELOPE };

// Only the server can explain a business rule. Every other code shows the kit's own text here.
const messageFor = (code: string) =>
  code === 'app_error' ? 'A published page needs a title.' : '';

function Gallery({ envelope }: Args) {
  return (
    <div className="grid">
      {CODES_BY_ENVELOPE[envelope].map((code) => {
        const error = failure({ envelope, code, message: messageFor(code) });
        return (
          <div key={code} className="stack tight">
            <p className="caption">
              <bdi>
                {error.status} {code}
              </bdi>
            </p>
            <ErrorAlert error={error} onRetry={slowly} onRefetch={slowly} />
          </div>
        );
      })}
    </div>
  );
}

/** Every code that the kit has a text for, by the envelope that sends it. */
const meta: Meta<Args> = {
  title: 'Known codes',
  render: (args) => <Gallery {...args} />,
  argTypes: { envelope: { control: 'inline-radio', options: Object.keys(CODES_BY_ENVELOPE) } },
};
export default meta;

export const Nested: StoryObj<Args> = { args: { envelope: 'nested' } };
export const Flat: StoryObj<Args> = { args: { envelope: 'flat' } };
export const Snake: StoryObj<Args> = { args: { envelope: 'snake' } };
export const Versioned: StoryObj<Args> = { args: { envelope: 'versioned' } };
