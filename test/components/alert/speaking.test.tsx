import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { ApiError, ErrorAlert, ErrorBoundary } from 'react-error-envelope';
import { createErrorResponse } from 'react-error-envelope/testing';
import { expect, it, vi } from 'vitest';
import { outage, Throw } from '../../support/failures';

const liveText = () => screen.getByRole('alert').textContent;

function expectEachToDifferByASpace(texts) {
  expect(new Set(texts.map((text) => text.trim())).size).toBe(1);
  expect(texts.filter((text, index) => text === texts[index - 1])).toEqual([]);
}

it('varies an alert’s live text for each repeat, since Orca drops an equal one', () => {
  const { rerender } = render(<ErrorAlert error={null} />, { wrapper: StrictMode });
  const texts = [outage(), outage(), null, outage(), outage()].flatMap((error) => {
    rerender(<ErrorAlert error={error} />);
    return error ? liveText() : [];
  });
  expectEachToDifferByASpace(texts);
});

it('does so in a boundary too, even where the same object is thrown again', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  render(
    <ErrorBoundary>
      <Throw value={outage()} />
    </ErrorBoundary>,
    { wrapper: StrictMode },
  );
  const texts = [liveText()];
  for (let retries = 0; retries < 3; retries++) {
    await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
    texts.push(liveText());
  }
  expectEachToDifferByASpace(texts);
});

it('starts afresh in a new container, so that an app’s tests do not depend on their order', () => {
  const texts = [outage(), outage()].map((error) => {
    const { container } = render(<ErrorAlert error={error} />);
    return container.querySelector('[role=alert]').textContent;
  });
  expect(texts[1]).toBe(texts[0]);
});

it('leaves the live words alone through a rerender and a countdown', () => {
  vi.useFakeTimers();
  const error = outage({ retryAfterMs: 2000 });
  const { rerender } = render(<ErrorAlert error={error} onRetry={() => {}} />);
  const observer = new MutationObserver(() => {});
  observer.observe(screen.getByRole('alert'), {
    subtree: true,
    childList: true,
    characterData: true,
  });

  rerender(<ErrorAlert error={error} onRetry={() => {}} />);
  act(() => vi.advanceTimersByTime(2000));
  expect(screen.getByRole('button', { name: 'Try again' })).toBeVisible();
  expect(observer.takeRecords()).toEqual([]);
});

it('speaks a response only once its body is read', async () => {
  render(<ErrorAlert error={createErrorResponse({ code: 'SCOPE_DENIED' })} />);
  expect(screen.getByText('Access denied')).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
  expect(await screen.findByRole('alert')).toHaveTextContent(/^Permission missing/);
});

it('gives the title and the description as its own text, so that they are spoken once, in order', () => {
  render(<ErrorAlert error={outage()} />);
  const blocks = [...screen.getByRole('alert').querySelectorAll('div, p')];
  expect(blocks.map((block) => block.getAttribute('role'))).toEqual(['none', 'none', 'none']);
});

it('has its list spoken as a part of it, and not line by line as well', () => {
  const fields = [{ path: 'city', message: 'We do not deliver there.' }];
  render(<ErrorAlert error={new ApiError('No.', { status: 422, fields })} />);
  expect(screen.getByRole('alert')).toContainElement(screen.getByRole('list'));
  expect(screen.getByRole('list').closest('[aria-live]')).toHaveAttribute('aria-live', 'off');
});

it('puts a field’s name before its message', () => {
  const fields = [{ path: 'city', message: 'We do not deliver there.' }];
  render(<ErrorAlert error={new ApiError('No.', { status: 422, fields })} />);
  expect(screen.getByRole('listitem')).toHaveTextContent(/^city We do not deliver there\.$/i);
});
