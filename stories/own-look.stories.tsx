import type { Meta, StoryObj } from '@storybook/react-vite';
import { useErrorView, type ErrorViewOptions } from 'react-error-envelope';
import { expect, fn } from 'storybook/test';
import './own-look.css';
import { failure } from './support/failure';
import { errorControl, slowly } from './support/failures';

function Banner({ error, ...options }: ErrorViewOptions & { error: unknown }) {
  const view = useErrorView(error, options);
  if (!view) {
    return null;
  }
  const { action, texts } = view;

  return (
    <div className="banner" lang={view.lang} dir={view.dir}>
      <div role="alert" key={view.failureKey}>
        <strong>{view.title}</strong>
        <p>
          <bdi lang={texts.description.lang}>{view.description}</bdi>
        </p>
        {view.issues.map(({ name, message }, index) => (
          <p key={index}>
            <bdi lang={texts.issues[index]?.message.lang}>
              {name ? `${name}: ${message}` : message}
            </bdi>
          </p>
        ))}
      </div>
      {action && (
        <button
          type="button"
          onClick={action.run}
          aria-disabled={action.isWaiting || action.isBusy}
        >
          {action.label}
        </button>
      )}
      {view.requestId && <small>{`${view.labels.requestId} ${view.requestId}`}</small>}
    </div>
  );
}

/** An app's own banner on `useErrorView`. None of the markup or the CSS is the kit's. */
const meta = {
  title: 'Components/useErrorView',
  component: Banner,
  args: { error: 'Server error', onRetry: fn(slowly), onRefetch: fn(slowly) },
  argTypes: { error: errorControl },
} satisfies Meta<typeof Banner>;
export default meta;
type Story = StoryObj<typeof meta>;

/** `run` takes a double click for one press. */
export const Retryable: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByRole('button'));
    await expect(args.onRetry).toHaveBeenCalledOnce();
  },
};

/** The label counts down `Retry-After`. */
export const RateLimited: Story = {
  argTypes: { error: { control: false } },
  loaders: () => ({ error: failure({ code: 'rate_limited', retryAfterMs: 30_000 }) }),
  render: (args, { loaded }) => <Banner {...args} error={loaded.error} />,
};

export const FieldErrors: Story = { args: { error: 'Field errors' } };
