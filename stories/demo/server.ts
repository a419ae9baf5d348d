import { delay, http, HttpResponse, type HttpResponseResolver } from 'msw';
import {
  createErrorResponse,
  type Envelope,
  type ErrorResponseOptions,
} from 'react-error-envelope/testing';

export interface Invoice {
  id: number;
  email: string;
  amount: number;
  charges: number;
}

export const FAILURES = {
  None: undefined,
  'Server error': { status: 500 },
  Outage: { status: 503 },
  'Rate limit': { status: 429, retryAfterMs: 8000 },
  'Expired token': { status: 401 },
  'Plan needed': { status: 402, code: 'subscription_required' },
  Forbidden: { status: 403, message: 'Only the owner can change invoices.' },
  Conflict: { status: 409, message: 'This invoice changed since you opened it.' },
  'Lost response': undefined,
} satisfies Record<string, ErrorResponseOptions | undefined>;

export interface ServerSettings {
  envelope: Envelope;
  failure: keyof typeof FAILURES;
  /** Fails every request, rather than only the next. */
  keepsFailing: boolean;
}

/** The demo's back end: invoices behind MSW, which fail on demand. */
export function createServer(envelope: Envelope = 'snake') {
  let state: ServerSettings & { log: string[] } = {
    envelope,
    failure: 'None',
    keepsFailing: false,
    log: [],
  };
  const listeners = new Set<() => void>();
  const payments = new Map<string | null, 'running' | 'done'>();
  let invoices: Invoice[] = [
    { id: 2041, email: 'accounts@example.com', amount: 1280, charges: 0 },
    { id: 2042, email: 'office@example.org', amount: 460, charges: 0 },
    { id: 2043, email: 'billing@example.net', amount: 95, charges: 1 },
  ];
  let nextId = 2044;

  function update(changes: Partial<typeof state>) {
    state = { ...state, ...changes };
    for (const listener of listeners) listener();
  }

  function refuse(options: ErrorResponseOptions) {
    const requestId = `req_${Math.random().toString(16).slice(2, 14)}`;
    return createErrorResponse({ envelope: state.envelope, requestId, ...options });
  }

  /** Puts the chosen failure in front of a route, and logs the outcome. */
  const route =
    (resolve: HttpResponseResolver): HttpResponseResolver =>
    async (info) => {
      const { failure, keepsFailing } = state;
      if (!keepsFailing) update({ failure: 'None' });
      await delay(250);

      const refusal = FAILURES[failure];
      const answer = refusal ? refuse(refusal) : ((await resolve(info)) as Response);
      const response = failure === 'Lost response' ? HttpResponse.error() : answer;

      const { method, url, headers } = info.request;
      const key = headers.get('Idempotency-Key')?.slice(0, 4);
      const line = `${response.status || 'lost'} ${method} ${new URL(url).pathname}`;
      update({ log: [key ? `${line} key ${key}` : line, ...state.log].slice(0, 8) });
      return response;
    };

  const create: HttpResponseResolver = async ({ request }) => {
    const { email, amount } = (await request.json()) as Record<string, string>;
    const fields = [
      !email?.includes('@') && {
        path: 'email',
        message: 'Enter an address like name@example.com.',
      },
      !(Number(amount) > 0) && { path: 'amount', message: 'Enter an amount above zero.' },
    ].filter((field) => !!field);
    if (fields.length) return refuse({ status: 422, fields });

    invoices.push({ id: nextId++, email: email!, amount: Number(amount), charges: 0 });
    return new Response(null, { status: 201 });
  };

  const remove: HttpResponseResolver = ({ params }) => {
    invoices = invoices.filter(({ id }) => id !== Number(params.id));
    return new Response(null, { status: 204 });
  };

  // A repeat finds the first attempt still running once, and its result after that.
  const pay: HttpResponseResolver = ({ request, params }) => {
    const key = request.headers.get('Idempotency-Key');
    const earlier = payments.get(key);
    payments.set(key, earlier ? 'done' : 'running');
    if (earlier === 'running') return refuse({ code: 'IDEMPOTENCY_IN_PROGRESS' });

    const invoice = invoices.find(({ id }) => id === Number(params.id));
    if (invoice && !earlier) invoice.charges += 1;
    return new Response(null, { status: 204 });
  };

  return {
    /** Tells one server from the next, so that a story can start its app afresh. */
    id: Math.random(),
    update,
    getState: () => state,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    handlers: [
      http.get(
        '/api/invoices',
        route(() => HttpResponse.json(invoices)),
      ),
      http.post('/api/invoices', route(create)),
      http.delete('/api/invoices/:id', route(remove)),
      http.post('/api/invoices/:id/pay', route(pay)),
      http.post(
        '/api/token',
        route(() => HttpResponse.json({ token: 'renewed' })),
      ),
    ],
  };
}

export type Server = ReturnType<typeof createServer>;
