import * as apollo4 from '@apollo/client';
import { StringValueSchema } from '@bufbuild/protobuf/wkt';
import { createConnectTransport } from '@connectrpc/connect-web';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { createTRPCClient, httpLink } from '@trpc/client';
import * as urql from '@urql/core';
import apollo3 from 'apollo-client-3/core/core.cjs';
import { GraphQLClient } from 'graphql-request';
import * as protocols from './protocols.mjs';
import { fetchWith, json, query, timeout, TYPED } from './request.mjs';

const sendWithApollo =
  ({ ApolloClient, HttpLink, InMemoryCache, gql }) =>
  (uri, signal) => {
    const link = new HttpLink({ uri, fetch: fetchWith(signal) });
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    return client.query({ query: gql(query), variables: json });
  };

function sendWithConnect(baseUrl, signal, timeoutMs) {
  const method = {
    name: 'Save',
    parent: { typeName: 'shop.Orders' },
    methodKind: 'unary',
    input: StringValueSchema,
    output: StringValueSchema,
  };
  return createConnectTransport({ baseUrl }).unary(method, signal, timeoutMs, {}, { value: TYPED });
}

export const GRAPHQL_CLIENTS = {
  'Apollo 3': { speaks: protocols.graphql, send: sendWithApollo(apollo3) },
  'Apollo 4': { speaks: protocols.graphql, send: sendWithApollo(apollo4) },
  'graphql-request': {
    speaks: protocols.graphql,
    send: (url, signal) =>
      new GraphQLClient(url).request({ document: query, variables: json, signal }),
  },
  urql: {
    speaks: protocols.graphql,
    async send(url, signal) {
      const exchanges = [urql.fetchExchange];
      const client = new urql.Client({ url, exchanges, fetch: fetchWith(signal) });
      return (await client.query(query, json)).error;
    },
  },
};

export const RPC_CLIENTS = {
  tRPC: {
    lacks: ['page', 'timeout'],
    speaks: protocols.trpc,
    send: (url, signal) =>
      createTRPCClient({ links: [httpLink({ url })] }).save.mutate(json, { signal }),
  },
  oRPC: {
    lacks: ['headers'],
    speaks: protocols.orpc,
    send: (url, signal) => createORPCClient(new RPCLink({ url })).save(json, { signal }),
  },
  Connect: {
    lacks: ['status', 'code', 'fields'],
    speaks: protocols.connect,
    send: sendWithConnect,
    timeOut: (url) => sendWithConnect(url, undefined, timeout),
  },
};
