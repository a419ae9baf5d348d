import type { ErrorKind } from './types';

/** The statuses and the codes that tell each kind, tried in this order. */
const SIGNS: Partial<Record<ErrorKind, RegExp>> = {
  rate_limited: /^429$|throttl|rate.?limit|many.?requests|quota|exhausted/i,
  not_found: /^4(04|10)$|not.?found/i,
  forbidden: /^403$|forbidden|(access|permission|scope).?denied/i,
  payment_required:
    /^402$|(^|_)(plan|subscription|premium|pro|upgrade|seat|credit|licen[cs]e|billing|payment)s?_(\w{0,40}_)?required$/i,
  unauthenticated: /^401$|authenticat|unauthorized|^auth_|invalid.(auth|token|jwt)/i,
  invalid: /valid|bad.?(request|user)|period_closed|app_error|^-3260[02]/i,
  conflict: /^4(09|12)$|conflict|idempoten|exists/i,
  timeout: /^(408|504)$|timeout/i,
  unavailable: /^50[23]$|unavailable/i,
  server: /^5\d\d$|internal|server_error|implemented|crashed/i,
};

const kindBySign = (sign: string) =>
  (Object.keys(SIGNS) as ErrorKind[]).find((kind) => SIGNS[kind]?.test(sign));

export const isKind = (value: unknown): value is ErrorKind =>
  [...Object.keys(SIGNS), 'network', 'cancelled', 'unexpected'].includes(value as string);

/**
 * Many servers answer everything with a 400 or a 403, so there a clear code knows better. Others
 * are not clear: `invalid_token` may be about an invitation, and `plan_required` about a field.
 */
function isClear(kind: string, code: string, status: number) {
  return (
    /rate|found|forbidden/.test(kind) ||
    /authenticated/i.test(code) ||
    (status === 403 && kind === 'payment_required')
  );
}

export function kindOf(status = 0, code = '', hasFields?: boolean): ErrorKind {
  if (status < 400) return kindBySign(code) ?? (hasFields ? 'invalid' : 'unexpected');
  const byCode = !hasFields && (status === 400 || status === 403) && kindBySign(code);
  return byCode && isClear(byCode, code, status) ? byCode : (kindBySign(`${status}`) ?? 'invalid');
}

/** Whether trying again can help, where the server does not say. */
export function isRetryable(kind: ErrorKind, code: string, retryAfterMs?: number): boolean {
  if (/quota/i.test(code)) return retryAfterMs !== undefined;
  return /in.?progress/i.test(code) || /rate_limited|timeout|unavailable|server|network/.test(kind);
}
