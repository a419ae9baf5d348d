import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { ErrorAlert, ErrorBoundary, ErrorProvider, useErrorText } from 'react-error-envelope';
import { createErrorResponse } from 'react-error-envelope/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { outage, Throw } from '../support/failures';

const reporting = (onError, children) => (
  <StrictMode>
    <ErrorProvider onError={onError}>{children}</ErrorProvider>
  </StrictMode>
);

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

it('hears a failure once however often it is shown, and an equal one again', () => {
  const onError = vi.fn();
  const Own = ({ error }) => useErrorText(error).title;
  const page = (error) =>
    reporting(
      (...args) => onError(...args),
      <>
        <ErrorAlert error={error} />
        <ErrorAlert error={error} />
        <Own error={error} />
      </>,
    );
  const first = outage();
  const { rerender } = render(page(first));
  rerender(page(first));
  expect(onError.mock.calls).toEqual([[first, { componentStack: undefined }]]);

  rerender(page(outage()));
  expect(onError).toHaveBeenCalledTimes(2);
});

it.each([[new Error('A bug')], [null], ['text']])(
  'hears %s from a boundary once, with the stack',
  (value) => {
    const onError = vi.fn();
    render(
      reporting(
        onError,
        <ErrorBoundary fallback={({ error }) => <ErrorAlert error={error} />}>
          <Throw value={value} />
        </ErrorBoundary>,
      ),
    );
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][1].componentStack).toContain('Throw');
  },
);

it('hears a response once, with its body read and redacted', async () => {
  const onError = vi.fn();
  const response = createErrorResponse({
    code: 'INTERNAL',
    message: 'Refused Bearer abc.def.12345678',
  });
  render(reporting(onError, <ErrorAlert error={response} />));

  await waitFor(() => expect(onError).toHaveBeenCalledOnce());
  expect(onError.mock.calls[0][0].code).toBe('INTERNAL');
  expect(JSON.stringify(onError.mock.calls)).not.toContain('abc.def');
});

it('does not hear of a cancellation', () => {
  const onError = vi.fn();
  render(reporting(onError, <ErrorAlert error={new DOMException('Stopped', 'AbortError')} />));
  expect(onError).not.toHaveBeenCalled();
});

it('keeps the page up when onError throws', () => {
  const bug = new Error('The logger is broken');
  const onError = () => {
    throw bug;
  };
  render(
    reporting(
      onError,
      <ErrorBoundary>
        <Throw value={outage()} />
      </ErrorBoundary>,
    ),
  );
  expect(screen.getByRole('alert')).toHaveTextContent('Service unavailable');
  expect(console.error).toHaveBeenCalledWith(bug);
});
