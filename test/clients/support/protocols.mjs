// How a server says a failure to each sort of client. Each takes { status, code, message, fields }.

const GRPC_CODES = { 422: 'invalid_argument', 429: 'resource_exhausted', 503: 'unavailable' };

export const nested = ({ code, message, fields }) => ({
  error: { code, message, details: fields },
});

export const flat = ({ code, message, fields }) => ({ code, message, errors: fields });

export const graphql = ({ code, message, fields }) => ({
  errors: [{ message, extensions: { code, errors: fields } }],
});

export const trpc = ({ status, code, message, fields }) => ({
  error: { message, code: -32600, data: { code, httpStatus: status, errors: fields } },
});

export const orpc = ({ status, code, message, fields }) => ({
  json: { defined: false, code, status, message, data: fields && { errors: fields } },
});

export const connect = ({ status, message }) => ({ code: GRPC_CODES[status], message });

export const firebase = ({ status, message, fields }) => ({
  error: { status: GRPC_CODES[status].toUpperCase(), message, details: fields },
});

export const aws = ({ code, message }) => ({ __type: `com.example#${code}`, message });

export const supabaseAuth = ({ status, code, message }) => ({
  code: status,
  error_code: code,
  msg: message,
});

export const supabaseStorage = ({ status, code, message }) => ({
  statusCode: `${status}`,
  code,
  message,
});

export const appwrite = ({ status, code, message }) => ({ message, code: status, type: code });
