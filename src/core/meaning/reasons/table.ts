import { ACCOUNT_REASONS } from './account';
import { DATA_REASONS } from './data';
import type { ReasonEntry } from './entry';
import { PAYMENT_REASONS } from './payment';
import { REQUEST_REASONS } from './request';
import { SESSION_REASONS } from './session';
import { SIGN_IN_REASONS } from './sign-in';

/** Every reason that the kit knows, in the order in which they are tried. */
export const REASONS = {
  ...PAYMENT_REASONS,
  ...ACCOUNT_REASONS,
  ...SIGN_IN_REASONS,
  ...SESSION_REASONS,
  ...DATA_REASONS,
  ...REQUEST_REASONS,
};

/** The entry of a reason, unless it is one of an app's own or of a later release. */
export function reasonEntry(reason: string | undefined): ReasonEntry | undefined {
  if (reason === undefined || !Object.hasOwn(REASONS, reason)) {
    return undefined;
  }
  return REASONS[reason as keyof typeof REASONS];
}
