import { createApi } from '@reduxjs/toolkit/query/react';
import { ErrorAlert } from 'react-error-envelope';
import { ActionButton } from '../action-button';
import type { Invoice } from '../api';
import { baseQuery } from './base-query';

export const invoicesApi = createApi({
  baseQuery,
  tagTypes: ['Invoice'],
  endpoints: (build) => ({
    invoices: build.query<Invoice[], void>({ query: () => 'invoices', providesTags: ['Invoice'] }),
    archive: build.mutation<unknown, string>({
      query: (id) => ({ url: `invoices/${id}/archive`, method: 'POST' }),
      invalidatesTags: (_result, error) => (error ? [] : ['Invoice']),
    }),
  }),
});

export function Invoices() {
  const { data, error, refetch } = invoicesApi.useInvoicesQuery();
  const [archive] = invoicesApi.useArchiveMutation();

  return (
    <>
      <ErrorAlert error={error} onRetry={refetch} />
      {data?.map(({ id, customer }) => (
        <p key={id}>
          {customer}{' '}
          <ActionButton
            action={() => archive(id).unwrap()}
            errorTitle="Couldn’t archive the invoice"
          >
            Archive
          </ActionButton>
        </p>
      ))}
    </>
  );
}
