export { buildErrorEnvelope, createErrorResponse } from './error-response';
export type { Envelope, ErrorResponseOptions } from './options';
