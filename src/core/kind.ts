import type { ErrorKind } from './types';

const KIND_BY_STATUS: Record<number, ErrorKind> = {
  401: 'unauthenticated',
  402: 'payment_required',
  403: 'forbidden',
  404: 'not_found',
  408: 'timeout',
  409: 'conflict',
  410: 'not_found',
  412: 'conflict',
  429: 'rate_limited',
  502: 'unavailable',
  503: 'unavailable',
  504: 'timeout',
};

type CodeRule = [kind: ErrorKind, code: RegExp];

/** Codes that say more than a 400 or a 403, which many servers send for everything. */
const CLEAR_CODES: CodeRule[] = [
  ['rate_limited', /throttl|rate.?limit|too.?many.?requests|quota|resource.?exhausted/i],
  ['unauthenticated', /(un|not.?)authenticated/i],
  ['forbidden', /forbidden|(access|permission|scope).?denied/i],
  ['not_found', /not.?found/i],
];

/** Something to buy. On a 400 the same words name a missing field: `plan_required`. */
const PURCHASE =
  /(\b|_)(plan|subscription|premium|pro|upgrade|seat|credit|licen[cs]e|billing|payment)s?_(\w{0,40}_)?required$/i;

/** Codes that decide only where the status does not. The numbers are JSON-RPC's. */
const OTHER_CODES: CodeRule[] = [
  ['unauthenticated', /unauthori[sz]ed|auth\w*_(missing|invalid|failed)|invalid.(auth|token|jwt)/i],
  ['invalid', /valid|bad.?(request|user)|parse|period_closed|app_error|^-32(60[02]|700)/i],
  ['conflict', /conflict|idempoten|already.?exists/i],
  ['timeout', /timeout|deadline/i],
  ['unavailable', /unavailable/i],
  ['server', /internal|server.?error|implemented|crashed|^-32603/i],
];

const RETRYABLE_KINDS: ErrorKind[] = [
  'rate_limited',
  'timeout',
  'unavailable',
  'server',
  'network',
];

const LOCAL_KINDS: ErrorKind[] = ['network', 'cancelled', 'unexpected'];

const match = (rules: CodeRule[], code: string) => rules.find((rule) => rule[1].test(code))?.[0];

export const isKind = (value: unknown): value is ErrorKind =>
  [...Object.values(KIND_BY_STATUS), ...LOCAL_KINDS, 'invalid', 'server'].includes(value as string);

export function kindOf(status = 0, code = '', hasFields = false): ErrorKind {
  const byStatus = KIND_BY_STATUS[status] ?? (status < 500 ? 'invalid' : 'server');
  if (status > 400 && status !== 403) return byStatus;
  if (status !== 400 && PURCHASE.test(code)) return 'payment_required';
  if (status >= 400) return (!hasFields && match(CLEAR_CODES, code)) || byStatus;
  return (
    match(CLEAR_CODES, code) ?? match(OTHER_CODES, code) ?? (hasFields ? 'invalid' : 'unexpected')
  );
}

/** Whether trying again can help, where the server does not say. */
export function isRetryable(kind: ErrorKind, code: string, retryAfterMs?: number): boolean {
  if (/quota/i.test(code)) return retryAfterMs !== undefined;
  return /in.?progress/i.test(code) || RETRYABLE_KINDS.includes(kind);
}
