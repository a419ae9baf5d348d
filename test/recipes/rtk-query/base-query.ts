import { fetchBaseQuery, type BaseQueryFn, type FetchArgs } from '@reduxjs/toolkit/query/react';
import { parseError, showErrorToast, type ApiErrorJSON } from 'react-error-envelope';

type BaseQuery = BaseQueryFn<string | FetchArgs, unknown, ApiErrorJSON>;

const send = fetchBaseQuery({ baseUrl: '/api' });

export const baseQuery: BaseQuery = async (args, api, options) => {
  const result = await send(args, api, options);
  if (!result.error) {
    return result;
  }
  // RTK Query's error lacks the headers, which hold the request id and Retry-After.
  const headers = result.meta?.response?.headers;
  const error = parseError(result.error, { headers }).toJSON();
  showErrorToast(error, { unlessShown: true });
  return { error };
};
