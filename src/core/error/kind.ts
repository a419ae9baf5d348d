import type { ErrorKind } from './types';

interface KindEntry {
  /** The statuses that have this kind. */
  statuses?: readonly number[];
  /** How codes say it. */
  code?: RegExp;
  /** It may pass by itself, so that trying again can help. */
  isTransient?: true;
}

/** Every kind. A code is tried against them in this order. */
const KINDS: Record<ErrorKind, KindEntry> = {
  rate_limited: {
    statuses: [429],
    code: /throttl|rate.?limit|many.?requests|quota|exhausted/i,
    isTransient: true,
  },
  not_found: { statuses: [404, 410], code: /not.?found/i },
  forbidden: { statuses: [403], code: /forbidden|(access|permission|scope).?denied/i },
  payment_required: {
    statuses: [402],
    code: /(^|_)(plan|subscription|premium|pro|upgrade|seat|credit|licen[cs]e|billing|payment)s?_(\w{0,40}_)?required$/i,
  },
  unauthenticated: {
    statuses: [401],
    code: /authenticat|not.?(logged|signed).?in|unauthorized|^auth_|invalid.(auth|token|jwt)/i,
  },
  invalid: { code: /valid|bad.?(request|user)|period_closed|app_error|^-3260[02]/i },
  conflict: { statuses: [409, 412], code: /conflict|idempoten|exists/i },
  timeout: { statuses: [408, 504], code: /timeout/i, isTransient: true },
  unavailable: { statuses: [502, 503], code: /unavailable/i, isTransient: true },
  server: { code: /internal|server_error|implemented|crashed|-32603/i, isTransient: true },
  network: { isTransient: true },
  cancelled: {},
  unexpected: {},
};

const KIND_NAMES = /* @__PURE__ */ Object.keys(KINDS) as ErrorKind[];

/** Many servers answer everything with one of these, so there a clear code knows better. */
const CATCH_ALL_STATUSES = [400, 403];

/** The kinds whose codes mean the same under any status. */
const UNMISTAKABLE_KINDS: readonly ErrorKind[] = ['rate_limited', 'not_found', 'forbidden'];

const NO_SESSION_CODE = /authenticated|not.?(logged|signed).?in/i;

const STATUS_AS_CODE = /^[45]\d\d$/;

function kindOfStatus(status: number): ErrorKind | undefined {
  const listed = KIND_NAMES.find((kind) => KINDS[kind].statuses?.includes(status));
  const isServerError = status >= 500 && status < 600;
  return listed ?? (isServerError ? 'server' : undefined);
}

function kindOfCode(code: string): ErrorKind | undefined {
  if (STATUS_AS_CODE.test(code)) {
    return kindOfStatus(Number(code));
  }
  return KIND_NAMES.find((kind) => KINDS[kind].code?.test(code));
}

/** The kind of a code that leaves no doubt. `invalid_token` does: it may be about an invitation. */
function kindOfClearCode(code: string, status: number): ErrorKind | undefined {
  const kind = kindOfCode(code);
  if (kind === 'payment_required') {
    // On a 400, `plan_required` may be about a field called "plan".
    return status === 403 ? kind : undefined;
  }
  if (kind && UNMISTAKABLE_KINDS.includes(kind)) {
    return kind;
  }
  return NO_SESSION_CODE.test(code) ? kind : undefined;
}

export function isKind(value: unknown): value is ErrorKind {
  return KIND_NAMES.includes(value as ErrorKind);
}

/** The kind of an error, going by its status, its code and whether it has field errors. */
export function findKind(signs: {
  status?: number;
  code?: string;
  hasFields?: boolean;
}): ErrorKind {
  const { status = 0, code = '', hasFields = false } = signs;
  if (status < 400) {
    return kindOfCode(code) ?? (hasFields ? 'invalid' : 'unexpected');
  }
  const mayYieldToCode = !hasFields && CATCH_ALL_STATUSES.includes(status);
  const byCode = mayYieldToCode ? kindOfClearCode(code, status) : undefined;
  return byCode ?? kindOfStatus(status) ?? 'invalid';
}

/** Whether failures of a kind may pass by themselves. */
export function isTransient(kind: ErrorKind): boolean {
  return KINDS[kind].isTransient ?? false;
}
