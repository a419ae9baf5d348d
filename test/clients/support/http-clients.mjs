import '@angular/compiler';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import * as angular from '@angular/core';
import { betterFetch } from '@better-fetch/fetch';
import { treaty } from '@elysiajs/eden';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { initClient } from '@ts-rest/core';
import axios from 'axios';
import got from 'got';
import { hc, parseResponse } from 'hono/client';
import createJQuery from 'jquery';
import { JSDOM } from 'jsdom';
import ky from 'ky';
import ky2 from 'ky-2';
import { ofetch } from 'ofetch';
import createOpenApiClient from 'openapi-fetch';
import { firstValueFrom } from 'rxjs';
import superagent from 'superagent';
import wretch from 'wretch';
import wretch2 from 'wretch-2';
import { createClient as createHeyApiClient } from '../node_modules/hey-api-generated/client/index.ts';
import { json, post, timeout } from './request.mjs';

/** Calls `abort` when the signal does, for clients that are older than signals. */
function abortWith(signal, request) {
  signal?.addEventListener('abort', () => void request.abort());
  return request;
}

async function sendWithRtkQuery(baseUrl, signal, options) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl, ...options }),
    endpoints: (build) => ({ save: build.mutation({ query: () => post }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  return abortWith(signal, store.dispatch(api.endpoints.save.initiate())).unwrap();
}

function sendWithJQuery(url, signal, options) {
  const $ = createJQuery(new JSDOM('', { url }).window);
  return abortWith(signal, $.ajax(url, { method: 'POST', data: json, ...options }));
}

function sendWithAngular(url, options) {
  const injector = angular.createEnvironmentInjector(
    [
      { provide: angular.ɵINJECTOR_SCOPE, useValue: 'root' },
      { provide: angular.DOCUMENT, useValue: { cookie: '' } },
      angular.provideZonelessChangeDetection(),
      angular.ErrorHandler,
      provideHttpClient(withFetch()),
    ],
    angular.Injector.NULL,
  );
  return firstValueFrom(injector.get(HttpClient).post(url, json, options));
}

/** The fetcher that SWR's manual teaches. SWR hands on what it throws. */
async function swrFetcher(url, signal) {
  const response = await fetch(url, { signal });
  const info = await response.json().catch(() => undefined);
  throw Object.assign(new Error('No data.'), { info, status: response.status });
}

export const HTTP_CLIENTS = {
  fetch: { send: (url, signal) => fetch(url, { ...post, signal }) },
  axios: {
    send: (url, signal) => axios.post(url, json, { signal, proxy: false }),
    timeOut: (url) => axios.post(url, json, { timeout, proxy: false }),
  },
  'ky 1': {
    send: (url, signal) => ky.post(url, { json, signal }),
    timeOut: (url) => ky.post(url, { json, timeout }),
  },
  'ky 2': {
    send: (url, signal) => ky2.post(url, { json, signal }),
    timeOut: (url) => ky2.post(url, { json, timeout }),
  },
  ofetch: {
    send: (url, signal) => ofetch(url, { ...post, signal }),
    timeOut: (url) => ofetch(url, { ...post, timeout }),
  },
  'openapi-fetch': {
    send: (baseUrl, signal) => createOpenApiClient({ baseUrl }).POST('/', { body: json, signal }),
  },
  'hey-api': {
    send: (baseUrl, signal) =>
      createHeyApiClient({ baseUrl }).post({ url: '/', body: json, signal }),
  },
  'RTK Query': {
    lacks: ['headers'],
    send: sendWithRtkQuery,
    timeOut: (url) => sendWithRtkQuery(url, undefined, { timeout }),
  },
  "SWR's fetcher": {
    lacks: ['headers'],
    send: swrFetcher,
  },
  superagent: {
    send: (url, signal) => abortWith(signal, superagent.post(url).send(json)),
    timeOut: (url) => superagent.post(url).send(json).timeout(timeout),
  },
  'wretch 2': { send: (url, signal) => wretch2(url, { signal }).post(json).json() },
  'wretch 3': { send: (url, signal) => wretch(url, { signal }).post(json).json() },
  'better-fetch': {
    lacks: ['headers'],
    send: (url, signal) => betterFetch(url, { body: json, signal }),
  },
  'better-fetch, throwing': {
    lacks: ['headers'],
    send: (url, signal) => betterFetch(url, { body: json, signal, throw: true }),
  },
  got: {
    send: (url, signal) => got.post(url, { json, signal }),
    timeOut: (url) => got.post(url, { json, timeout: { request: timeout } }),
  },
  jQuery: {
    send: sendWithJQuery,
    timeOut: (url) => sendWithJQuery(url, undefined, { timeout }),
  },
  Angular: {
    lacks: ['abort'],
    send: (url) => sendWithAngular(url),
    timeOut: (url) => sendWithAngular(url, { timeout }),
  },
  'ts-rest': {
    send(baseUrl, signal) {
      const contract = { save: { method: 'POST', path: '/', responses: {} } };
      return initClient(contract, { baseUrl }).save({ body: json, fetchOptions: { signal } });
    },
  },
  Eden: { send: (url, signal) => treaty(url).orders.post(json, { fetch: { signal } }) },
  Hono: {
    lacks: ['headers'],
    send: (url, signal) => parseResponse(hc(url).orders.$post({ json }, { init: { signal } })),
  },
};
