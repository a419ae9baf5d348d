import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { ApiError, ErrorAlert, ErrorBoundary, ErrorProvider } from 'react-error-envelope';
import ar from 'react-error-envelope/locales/ar.json';
import de from 'react-error-envelope/locales/de.json';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { outage, Throw } from '../support/failures';

const button = (name) => screen.getByRole('button', { name });

function addStyles(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  onTestFinished(() => style.remove());
  return style;
}

it('copies the id where there is no clipboard API, as on plain http', async () => {
  const { clipboard } = navigator;
  vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
  render(<ErrorAlert error={outage({ requestId: 'req-plain' })} />);

  await userEvent.click(button('Copy request ID'));
  await screen.findByText('Copied');
  expect(await clipboard.readText()).toBe('req-plain');
  expect(button('Copy request ID')).toHaveFocus();
});

describe('focus', () => {
  it('returns to where it came from when an alert is dismissed', async () => {
    function Page() {
      const [error, setError] = useState(outage);
      return (
        <StrictMode>
          <input aria-label="Name" />
          <ErrorAlert error={error} onDismiss={() => setError(null)} />
        </StrictMode>
      );
    }
    render(<Page />);
    await userEvent.click(screen.getByLabelText('Name'));
    await userEvent.click(button('Dismiss'));
    await expect.poll(() => document.activeElement).toBe(screen.getByLabelText('Name'));
  });

  it('stays on the retry of a boundary that fails again, then lands on what came back', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const failures = [outage(), outage({ requestId: 'req-2' })];
    const Page = () => (failures[0] ? <Throw value={failures[0]} /> : <a href="#first">First</a>);
    render(
      <StrictMode>
        <main>
          <ErrorBoundary onReset={() => failures.shift()}>
            <Page />
          </ErrorBoundary>
        </main>
      </StrictMode>,
    );

    await userEvent.click(button('Try again'));
    await screen.findByText('req-2');
    expect(button('Try again')).toHaveFocus();

    await userEvent.keyboard('{Enter}');
    await expect.poll(() => document.activeElement).toBe(screen.getByRole('main'));
    await userEvent.tab();
    expect(screen.getByRole('link')).toHaveFocus();
    expect(screen.getByRole('main')).not.toHaveAttribute('tabindex');
  });
});

describe('layout', () => {
  it.each(['en', 'de', 'ar'])('fits 200-character words into 320 px in %s', async (language) => {
    const word = 'x'.repeat(200);
    const fields = [{ path: word, message: `${word}.` }];
    const more = {
      requestId: word.slice(100),
      fields,
      retryable: true,
      retryAfterMs: 90_000,
      details: { word },
    };
    render(
      <ErrorProvider language={language} locales={{ ar, de }}>
        <ErrorAlert
          data-testid="card"
          style={{ width: 288 }}
          error={new ApiError(word, { status: 422, ...more })}
          onRetry={() => {}}
          onDismiss={() => {}}
        />
      </ErrorProvider>,
    );
    const card = screen.getByTestId('card');
    await userEvent.click(card.querySelector('summary'));
    await screen.findByText(/^Code:/);

    const { left, right } = card.getBoundingClientRect();
    const outside = [...card.querySelectorAll('*')].filter((element) => {
      const box = element.getBoundingClientRect();
      return box.width > 0 && (box.left < left || box.right > right);
    });
    expect(outside).toEqual([]);
  });

  it('outweighs a reset that loads later, and yields to a class that loaded earlier', () => {
    addStyles('div, button { padding: 0; border-width: 0; background: none }');
    document.head.prepend(addStyles('.mine { padding: 3px }'));
    render(<ErrorAlert error={outage()} onRetry={() => {}} className="mine" data-testid="card" />);

    expect(getComputedStyle(screen.getByTestId('card')).padding).toBe('3px');
    expect(getComputedStyle(screen.getByTestId('card')).borderWidth).toBe('1px');
    expect(getComputedStyle(button('Try again')).padding).toBe('5px 12px');
  });

  it.each([
    [401, undefined, 'info'],
    [401, 'session_expired', 'info'],
    [403, 'plan_required', 'info'],
    [401, 'wrong_credentials', 'danger'],
    [402, 'card_declined', 'danger'],
  ])('colours the icon of a %i with the reason %s as %s', (status, reason, tone) => {
    const error = new ApiError('', { status, reason });
    render(<ErrorAlert error={error} data-testid="card" style={{ [`--ree-${tone}`]: 'lime' }} />);
    const card = screen.getByTestId('card');
    expect(card.dataset.reason).toBe(reason);
    expect(getComputedStyle(card.querySelector('svg')).color).toBe('rgb(0, 255, 0)');
  });

  it('follows the page’s color-scheme, unless an attribute forces one', () => {
    const surfaceOf = (scheme, theme) => {
      const alert = <ErrorAlert error={outage()} data-error-theme={theme} />;
      const { container } = render(<div style={{ colorScheme: scheme }}>{alert}</div>);
      return getComputedStyle(container.querySelector('[data-kind]')).backgroundColor;
    };
    expect(surfaceOf('dark')).not.toBe(surfaceOf('light'));
    expect(surfaceOf('light', 'dark')).toBe(surfaceOf('dark'));
    expect(surfaceOf('dark', 'light')).toBe(surfaceOf('light'));
  });
});
