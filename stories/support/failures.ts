import { ApiError } from 'react-error-envelope';
import { failure } from './failure';

/** The errors that a story's `error` control offers. */
export const FAILURES = {
  'Server error': failure({ code: 'INTERNAL', message: 'The ledger did not answer.' }),
  'Not found': failure({ code: 'NOT_FOUND', message: 'There is no invoice 2041.' }),
  'Session ended': failure({ code: 'AUTH_INVALID' }),
  'Plan needed': failure({ envelope: 'snake', code: 'subscription_required' }),
  Conflict: failure({ code: 'CONFLICT', message: 'This invoice changed since you opened it.' }),
  'Field errors': failure({
    envelope: 'snake',
    code: 'validation_error',
    fields: [
      { path: 'email', message: 'This address is already in use.' },
      { path: 'amount', message: 'Enter an amount above zero.' },
    ],
  }),
  'Leaked secrets': failure({
    envelope: 'outer-id',
    status: 502,
    code: 'UPSTREAM_ERROR',
    message: 'The code host did not answer.',
    details: {
      attempt: 3,
      sent: 'Bearer not-a-real-token.0000',
      stack: 'at sync (/srv/app/sync.js:4:9)',
    },
  }),
  'Markup in the message': failure({ code: 'app_error', message: '<img src=x> {{a}} $t(b)' }),
  'No request id': new ApiError('', { status: 503 }),
  'No network': new TypeError('Failed to fetch'),
  'Chunk gone': new TypeError('Failed to fetch dynamically imported module: /assets/reports.js'),
  'A bug': new TypeError('invoice.total is not a function'),
  Nothing: null,
};

export const errorControl = {
  control: 'select',
  options: Object.keys(FAILURES),
  mapping: FAILURES,
} as const;

/** Stands for a request that takes a moment. */
export const slowly = () => new Promise((resolve) => setTimeout(resolve, 1200));
