'use server';

import { redirect } from 'next/navigation';
import { readError } from 'react-error-envelope/core';
import { createErrorResponse } from 'react-error-envelope/testing';

export async function save() {
  const response = createErrorResponse({
    envelope: 'snake',
    code: 'validation_error',
    requestId: 'req-next',
    fields: [{ path: 'email', message: 'This address is taken.' }],
  });
  return (await readError(response)).toJSON();
}

export async function crash() {
  throw new Error('The password of the database is hunter2');
}

export async function leave() {
  redirect('/done');
}
