import { readError, type ReadOptions } from 'react-error-envelope/core';
import { expect } from 'vitest';
import { toResponse, type Sample } from './sample';

export async function checkSample(sample: Sample, options?: ReadOptions) {
  const error = await readError(toResponse(sample), options);
  const actual = {
    ...error,
    fields: error.fields.map(({ path, message }) => `${path}: ${message}`),
  };
  const expected = { fields: [], ...sample.expected };
  const keys = Object.keys(expected) as (keyof typeof expected)[];

  expect(Object.fromEntries(keys.map((key) => [key, actual[key]]))).toEqual(expected);
  for (const text of sample.hidden ?? []) expect(JSON.stringify(error)).not.toContain(text);
}
