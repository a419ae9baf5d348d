import type { ErrorFormat, ErrorKind } from '../core/error/types';
import { textAt, valueAt } from './lookup';

/** The codes whose words do not tell the default reader what they mean. */
const KINDS: [code: RegExp, kind: ErrorKind][] = [
  [/^(not_authed|token_(expired|revoked)|account_inactive)$/, 'unauthenticated'],
  [/^(missing_scope|no_permission|not_in_channel|restricted_action)$/, 'forbidden'],
  [/^fatal_error$/, 'server'],
];

/**
 * Slack: every failure is a 200, so its code alone gives the kind.
 *
 * @example
 * registerFormats([slackFormat]);
 */
export const slackFormat: ErrorFormat = ({ body, status = 200 }) => {
  if (status !== 200 || valueAt(body, 'ok') !== false) {
    return undefined;
  }
  const code = textAt(body, 'error') ?? '';
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1];
  return kind && { kind };
};
