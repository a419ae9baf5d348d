import { ApiError, type FieldIssue } from 'react-error-envelope';
import { failure } from '../support/failure';
import { FAILURES, slowly } from '../support/failures';

const REQUEST_ID = '7f3c91ab-52d8-4e39-9b7d-f3e1a6c08d25';

/** A 422 that names these fields. */
export const rejection = (fields: FieldIssue[], formErrors: string[] = []) =>
  new ApiError('', { status: 422, requestId: REQUEST_ID, fields, formErrors });

export const TAKEN = { path: 'email', code: 'taken', message: 'This address is already in use.' };
export const UNNAMED = { path: 'first_name', code: 'required', message: 'Enter your first name.' };
const NO_TEAM = { path: 'team_id', code: 'invalid', message: 'This team no longer exists.' };

/** The errors that a form story's `error` control offers. */
const REJECTIONS = {
  'One field': rejection([TAKEN]),
  'Two fields': rejection([TAKEN, UNNAMED]),
  'Several messages': rejection([
    TAKEN,
    { path: 'email', code: 'too_long', message: 'Use at most 64 characters before the @.' },
  ]),
  'Only a code': rejection([{ path: 'email', code: 'too_short', message: 'too_short' }]),
  'No such field': rejection([TAKEN, NO_TEAM], ['Sign-up closes at midnight.']),
  'Another name': rejection([{ ...TAKEN, path: 'login' }]),
  '9,000 messages': rejection(
    Array.from({ length: 9000 }, (_, row) => ({ ...TAKEN, path: `guests.${row}.email` })),
  ),
  'Already exists': new ApiError('A member with this email already exists.', {
    status: 409,
    reason: 'already_exists',
    requestId: REQUEST_ID,
  }),
  'Server error': FAILURES['Server error'],
  'No network': FAILURES['No network'],
  Conflict: FAILURES.Conflict,
  'Session ended': FAILURES['Session ended'],
  'Rate limited': failure({ code: 'rate_limited' }),
  Nothing: null,
};

export const rejectionControl = {
  control: 'select',
  options: Object.keys(REJECTIONS),
  mapping: REJECTIONS,
} as const;

/** Stands for a server that refuses every submit. */
export async function refuse(fields: FieldIssue[], formErrors?: string[]): Promise<never> {
  await slowly();
  throw rejection(fields, formErrors);
}
