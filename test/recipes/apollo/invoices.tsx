import { gql, type TypedDocumentNode } from '@apollo/client';
import { useMutation, useQuery } from '@apollo/client/react';
import { ErrorAlert } from 'react-error-envelope';
import { ActionButton } from '../action-button';
import type { Invoice } from '../api';

const INVOICES: TypedDocumentNode<{ invoices: Invoice[] }, Record<string, never>> = gql`
  query Invoices {
    invoices {
      id
      customer
    }
  }
`;

const ARCHIVE: TypedDocumentNode<{ archive: boolean }, { id: string }> = gql`
  mutation Archive($id: ID!) {
    archive(id: $id)
  }
`;

export function Invoices() {
  const { data, error, refetch } = useQuery(INVOICES);
  const [archive] = useMutation(ARCHIVE, { refetchQueries: [INVOICES] });

  return (
    <>
      <ErrorAlert error={error} onRetry={refetch} />
      {data?.invoices.map(({ id, customer }) => (
        <p key={id}>
          {customer}{' '}
          <ActionButton
            action={() => archive({ variables: { id } })}
            errorTitle="Couldn’t archive the invoice"
          >
            Archive
          </ActionButton>
        </p>
      ))}
    </>
  );
}
