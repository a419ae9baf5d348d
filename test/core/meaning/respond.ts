import { ApiError } from 'react-error-envelope/core';

/** The error for a line such as `401 unauthorized | That password is wrong.` */
export function errorFor(line: string, options = {}) {
  const status = Number(line.slice(0, 3));
  const parts = line.slice(4).split(' | ');
  const isCode = (part) => /^\S*[^\s.!]$/.test(part);
  const sentence = parts.find((part) => !isCode(part));
  return new ApiError(sentence, { status, code: parts.find(isCode), ...options });
}
