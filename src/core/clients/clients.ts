/** Where a client keeps the facts of a failed request, as dotted paths from what it throws. */
export interface Client {
  name: string;
  /** An object with the status and the headers, which may also be an unread `Response`. */
  response?: string;
  status?: string;
  headers?: string;
  /** Parsed JSON, text, bytes or a `Blob`. */
  body?: string;
  /** The `errors` of a GraphQL result. */
  graphQLErrors?: string;
  /** An object with the request's `method`, and perhaps its `headers` and `signal`. */
  request?: string;
}

/**
 * Each fact is looked for at every client's path, from the top. So a client that is not listed is
 * read as far as it resembles any that are, and a path that could mean something else goes last.
 */
export const CLIENTS: readonly Client[] = [
  // The HTTP status of a tRPC batch is not that of the call that failed.
  { name: 'tRPC', response: 'meta.response', status: 'data.httpStatus', body: 'shape' },
  { name: 'tRPC, with JSON that is not its own', body: 'meta.responseJSON' },
  {
    name: 'axios, Octokit',
    response: 'response',
    status: 'response.status',
    body: 'response.data',
    request: 'config',
  },
  { name: 'superagent', response: 'response', body: 'response.text', request: 'response.req' },
  { name: 'got', response: 'response', body: 'response.body', request: 'options' },
  { name: 'graphql-request', response: 'response', graphQLErrors: 'response.errors' },
  { name: 'urql', response: 'response', graphQLErrors: 'graphQLErrors' },
  { name: 'Apollo 3', response: 'response', body: 'result', graphQLErrors: 'graphQLErrors' },
  { name: 'Apollo 4', response: 'response', body: 'bodyText' },
  { name: 'Relay', graphQLErrors: 'source.errors' },
  { name: 'wretch', response: 'response', body: 'text' },
  { name: 'Supabase functions', response: 'context' },
  { name: 'RTK Query, with a body that is no JSON', status: 'originalStatus' },
  { name: 'jQuery, XMLHttpRequest', status: 'status', body: 'responseText' },
  { name: 'ai', status: 'statusCode', headers: 'responseHeaders', body: 'responseBody' },
  { name: 'Hono', status: 'statusCode', body: 'detail.data' },
  { name: 'Stripe', status: 'statusCode', headers: 'headers', body: 'raw' },
  { name: 'ky, ofetch', response: 'response', body: 'data', request: 'request' },
  { name: 'RTK Query, React Router, orval', status: 'status', body: 'data' },
  { name: "SWR's fetcher", status: 'status', body: 'info' },
  { name: "Eden's result", status: 'status', body: 'error.value' },
  { name: 'openapi-fetch, hey-api', response: 'response', body: 'error', request: 'request' },
  { name: 'openai, Anthropic, Angular', status: 'status', headers: 'headers', body: 'error' },
  { name: 'Supabase database', status: 'status', body: 'error' },
  { name: 'ts-rest, generated clients', response: 'rawResponse', status: 'status', body: 'body' },
  { name: "Eden's error", status: 'status', body: 'value' },
  { name: 'NSwag, RxJS', response: 'xhr', status: 'status', body: 'response' },
];
