const STATUS_PHRASES = [
  'bad request',
  'unauthorized',
  'payment required',
  'forbidden',
  'not found',
  'request timeout',
  'conflict',
  'unprocessable content',
  'unprocessable entity',
  'too many requests',
  'error',
  'server error',
  'internal server error',
  'not implemented',
  'bad gateway',
  'service unavailable',
  'gateway timeout',
];

const LEADING_STATUS = /^(?:HTTP )?\d{3} /;

/** Whether a text only repeats the kind, as "Not Found" does. "Payload Too Large" says more. */
export function isStatusPhrase(text: string): boolean {
  return STATUS_PHRASES.includes(text.replace(LEADING_STATUS, '').toLowerCase());
}
