import { isString } from '../guards';

interface RequestLike {
  method?: unknown;
  headers?: unknown;
  signal?: { reason?: { name?: unknown } };
}

export interface ResponseLike {
  status?: unknown;
  headers?: unknown;
  data?: unknown;
  errors?: unknown;
  text?: unknown;
  body?: unknown;
  req?: RequestLike;
}

/** The members that HTTP clients put on their errors. No client is imported, so any may be absent. */
export interface ClientError {
  [member: string]: unknown;
  response?: ResponseLike;
  meta?: { response?: ResponseLike; responseJSON?: unknown };
  data?: { httpStatus?: unknown };
  config?: RequestLike;
  request?: RequestLike;
  options?: RequestLike;
}

/** Whether an object was made to be thrown. A body with a stack in it also has a status. */
export const isException = (value: ClientError): unknown =>
  value instanceof Error ||
  value.isAxiosError ||
  (isString(value.stack) && value.name && !(value.status ?? value.statusCode));
