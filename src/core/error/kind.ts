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
  server: /^5\d\d$|internal|server_error|implemented|crashed|-32603/i,
};

const kindBySign = (sign: string) =>
  (Object.keys(SIGNS) as ErrorKind[]).find((kind) => SIGNS[kind]!.test(sign));

export const isKind = (value: unknown): value is ErrorKind =>
  !!value &&
  [...Object.keys(SIGNS), 'network', 'cancelled', 'unexpected'].includes(value as string);

export const kindOf = (status = 0, code = '', hasFields?: boolean): ErrorKind => {
  if (status < 400) return kindBySign(code) ?? (hasFields ? 'invalid' : 'unexpected');
  // Many servers answer everything with a 400 or a 403, so there a clear code knows better. Not so
  // `invalid_token`, which may be about an invitation, nor `plan_required` on a 400, about a field.
  const byCode = !hasFields && (status === 400 || status === 403) && kindBySign(code);
  const isClear =
    byCode &&
    (/rate|found|forbidden/.test(byCode) ||
      /authenticated/i.test(code) ||
      (status === 403 && byCode === 'payment_required'));
  return isClear ? byCode : (kindBySign(`${status}`) ?? 'invalid');
};

/** Whether trying again can help, where the server does not say. */
export const isRetryable = (kind: ErrorKind, code: string, retryAfterMs?: number): boolean => {
  if (/quota/i.test(code)) return retryAfterMs !== undefined;
  return /in.?progress/i.test(code) || /rate|timeout|unavailable|server|network/.test(kind);
};
