import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { ApiError, ErrorProvider, ErrorSummary, FormErrors } from 'react-error-envelope';
import { createErrorResponse } from 'react-error-envelope/testing';
import { describe, expect, test, vi } from 'vitest';
import { errorsOnPage } from '../../../src/provider/shown-failures';
import { Field, Form, input, querySummary, rejection, summary, summaryLines } from './support';

const crash = (requestId = 'req_1') => new ApiError('', { status: 500, requestId });

test.each([
  ['a 500', crash(), 'Something went wrong on our side'],
  ['no network', new TypeError('Failed to fetch'), 'Can’t reach the server'],
])('%s shows with a retry and marks no field', async (_, error, name) => {
  const onRetry = vi.fn();
  render(<Form error={error} onRetry={onRetry} />);
  await userEvent.type(input('Email'), 'a');

  expect(screen.getByRole('group', { name })).toBe(querySummary());
  expect(document.querySelector('[aria-invalid]')).toBeNull();
  await userEvent.click(summary().getByRole('button', { name: 'Try again' }));
  expect(onRetry).toHaveBeenCalledExactlyOnceWith();
});

test('the last error stays while its retry is pending', async () => {
  const onRetry = () => new Promise(() => {});
  const { rerender } = render(<Form error={crash()} onRetry={onRetry} />);
  await userEvent.click(screen.getByText('Try again'));
  rerender(<Form error={null} onRetry={onRetry} />);

  expect(summary().getByText('req_1')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Try again' })).toHaveFocus();
});

test('a cancelled request shows nothing', () => {
  render(<Form error={new DOMException('', 'AbortError')} />);
  expect(querySummary()).toBeNull();
});

test('focus announces the summary, and no live region repeats it', () => {
  render(<Form error={rejection({ email: 'Taken.' })} />);
  expect(querySummary()).toHaveFocus();
  expect(querySummary()).toHaveAccessibleDescription(/Email Taken\./);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a body that is read later is one failure, and takes focus once', async () => {
  const onFocus = vi.fn();
  const onError = vi.fn();
  const fields = [{ path: 'email', message: 'Taken.' }];
  render(
    <ErrorProvider onError={onError}>
      <FormErrors error={createErrorResponse({ fields })}>
        <ErrorSummary onFocus={onFocus} />
        <Field name="email" />
      </FormErrors>
    </ErrorProvider>,
  );
  act(() => input('email').focus());

  await waitFor(() => expect(input('email')).toBeInvalid());
  expect(input('email')).toHaveFocus();
  expect(onFocus).toHaveBeenCalledOnce();
  expect(onError).toHaveBeenCalledOnce();
});

test('the summary and the fields follow the language', async () => {
  const fields = [{ path: 'email', code: 'required', message: 'Required.' }];
  const error = new ApiError('', { status: 422, fields });
  const page = (language: string, label: string) => (
    <ErrorProvider language={language} fieldMessages={{ de: { required: 'Fehlt.' } }}>
      <Form error={error}>
        <Field name="email" label={label} />
      </Form>
    </ErrorProvider>
  );
  render(page('en', 'Email')).rerender(page('de', 'E-Mail'));

  await waitFor(() => expect(input('E-Mail')).toHaveAccessibleDescription('Fehler: Fehlt.'));
  expect(summaryLines()).toEqual(['E-Mail Fehlt.']);
});

describe('with no summary', () => {
  const bare = (error: unknown) => (
    <FormErrors error={error}>
      <Field name="email" />
    </FormErrors>
  );
  const muteWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

  test('a warning names each message that has no place, once', () => {
    const warn = muteWarnings();
    const error = rejection({ email: 'Taken.', tenantId: 'Unknown.' }, ['Closed.']);
    render(bare(error), { wrapper: StrictMode }).rerender(bare(error));

    expect(warn).toHaveBeenCalledOnce();
    expect(warn.mock.calls[0]![0]).toMatch(/ErrorSummary.*\n- Closed\.\n- tenantId: Unknown\.$/);
  });

  test('there is no warning where every message has a place, or in production', () => {
    const warn = muteWarnings();
    render(bare(rejection({ email: 'Taken.' })));
    render(<Form error={rejection({ tenantId: 'Unknown.' })} />);
    vi.stubEnv('NODE_ENV', 'production');
    render(bare(rejection({ tenantId: 'Unknown.' })));
    vi.unstubAllEnvs();

    expect(warn).not.toHaveBeenCalled();
  });

  test('field errors count as shown, and a 500 is left for a toast', () => {
    muteWarnings();
    const errors = [rejection({ email: 'Taken.' }), crash()];
    for (const error of errors) render(bare(error));
    const summarized = crash();
    render(<Form error={summarized} />);

    expect(new Set(errorsOnPage())).toEqual(new Set([errors[0], summarized]));
  });
});
