import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import {
  ApiError,
  ErrorAlert,
  ErrorSummary,
  ErrorToaster,
  FieldError,
  FormErrors,
  FormField,
  RequestId,
  RetryButton,
} from 'react-error-envelope';
import { expect, it } from 'vitest';

const error = new ApiError('No.', {
  status: 422,
  retryable: true,
  requestId: 'req-1',
  fields: [{ path: 'email', message: 'Taken.' }],
});

const PARTS = [
  ['ErrorAlert', ErrorAlert, { error }],
  ['RequestId', RequestId, { error }],
  ['RetryButton', RetryButton, { error, onRetry() {} }],
  ['ErrorSummary', ErrorSummary, {}],
  ['FieldError', FieldError, { name: 'email' }],
  ['FormField', FormField, { name: 'email', label: 'Email', children: <input /> }],
];

function renderPart(Part, props) {
  const ref = createRef();
  render(
    <FormErrors error={error}>
      <Part {...props} ref={ref} className="mine" data-testid="part" style={{ order: 2 }} />
      <ErrorSummary />
    </FormErrors>,
  );
  return ref;
}

it.each([...PARTS, ['ErrorToaster', ErrorToaster, {}]])(
  '%s passes on ref, className and DOM props',
  async (_, Part, props) => {
    const ref = renderPart(Part, props);
    const element = await screen.findByTestId('part');
    expect(ref.current).toBe(element);
    expect(element.className).toMatch(/^ree-.* mine$/);
    expect(element).toHaveStyle({ order: 2 });
  },
);

it.each(PARTS)('%s exposes the kind', (_, Part, props) => {
  expect(renderPart(Part, props).current).toHaveAttribute('data-kind', 'invalid');
});
