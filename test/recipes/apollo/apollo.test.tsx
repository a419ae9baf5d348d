import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider, useQuery } from '@apollo/client/react';
import { ErrorToaster } from 'react-error-envelope';
import { INVOICES, testData } from '../support/data-suite';
import { errorLink } from './error-link';
import { Invoices } from './invoices';

const pathOf = (operationName) => `/api/graphql?${operationName}`;

function createApp(children) {
  const httpLink = new HttpLink({ uri: ({ operationName }) => pathOf(operationName) });
  const client = new ApolloClient({ link: errorLink.concat(httpLink), cache: new InMemoryCache() });
  return (
    <ApolloProvider client={client}>
      {children}
      <ErrorToaster />
    </ApolloProvider>
  );
}

const UNREAD = gql('query Unread { unread }');

function Unread() {
  useQuery(UNREAD);
  return null;
}

const succeed = (data) => ({ body: { data } });
const fail = (code, message) => ({
  body: { data: null, errors: [{ message, extensions: { code, requestId: '$requestId' } }] },
});

testData({
  createApp,
  Invoices,
  Unread,
  paths: { read: pathOf('Invoices'), write: pathOf('Archive'), unshown: pathOf('Unread') },
  replies: {
    list: succeed({ invoices: INVOICES.map((invoice) => ({ __typename: 'Invoice', ...invoice })) }),
    empty: succeed({ invoices: [] }),
    done: succeed({ archive: true }),
    outage: fail('SERVICE_UNAVAILABLE', 'Service Unavailable'),
    forbidden: fail('FORBIDDEN', 'Forbidden'),
  },
});
