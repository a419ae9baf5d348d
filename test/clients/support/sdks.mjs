import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import Anthropic from '@anthropic-ai/sdk';
import { DynamoDB } from '@aws-sdk/client-dynamodb';
import * as directus from '@directus/sdk';
import { initializeApp } from '@firebase/app';
import { getFunctions, httpsCallableFromURL } from '@firebase/functions';
import { request as octokit } from '@octokit/request';
import { createClient as createSupabase } from '@supabase/supabase-js';
import { generateText } from 'ai';
import * as appwrite from 'appwrite';
import { createAuthClient } from 'better-auth/client';
import { Meilisearch } from 'meilisearch';
import OpenAI from 'openai';
import PocketBase from 'pocketbase';
import Stripe from 'stripe';
import * as protocols from './protocols.mjs';
import { fetchWith, json, timeout, TYPED } from './request.mjs';

const apiKey = 'no-key';
const credentials = { email: 'ada@shop.example', password: TYPED };
const chat = { model: 'none', max_tokens: 1, messages: [{ role: 'user', content: TYPED }] };

export const supabase = (url, signal) =>
  createSupabase(url, apiKey, {
    global: { fetch: fetchWith(signal) },
    auth: { persistSession: false, autoRefreshToken: false },
    // Node 20 has no WebSocket, and no test opens one.
    realtime: { transport: class {} },
  });

const errorOf = async (result) => (await result).error;

const openAi = (baseURL) => new OpenAI({ baseURL, apiKey, maxRetries: 0 }).chat.completions;

const anthropic = (baseURL) => new Anthropic({ baseURL, apiKey, maxRetries: 0 }).messages;

export function sendWithAi(baseURL, abortSignal, maxRetries = 0) {
  const model = createOpenAICompatible({ name: 'shop', baseURL })('none');
  return generateText({ model, prompt: TYPED, abortSignal, maxRetries });
}

function sendWithStripe(url, options) {
  const { hostname: host, port } = new URL(url);
  const settings = { host, port, protocol: 'http', maxNetworkRetries: 0, telemetry: false };
  const httpClient = Stripe.createFetchHttpClient();
  return new Stripe(apiKey, { ...settings, httpClient }).customers.create(json, options);
}

function sendWithAws(endpoint, abortSignal) {
  const client = new DynamoDB({
    endpoint,
    region: 'local',
    defaultsMode: 'standard',
    credentials: { accessKeyId: apiKey, secretAccessKey: apiKey },
    maxAttempts: 1,
  });
  return client.describeTable({ TableName: TYPED }, { abortSignal });
}

const firebaseFunctions = getFunctions(initializeApp({ projectId: 'shop' }));

export const SDKS = {
  'Supabase database': {
    lacks: ['headers'],
    speaks: protocols.flat,
    send: (url, signal) => supabase(url, signal).from('orders').insert(json),
  },
  'Supabase auth': {
    lacks: ['headers', 'code', 'fields'],
    speaks: protocols.supabaseAuth,
    send: (url, signal) => errorOf(supabase(url, signal).auth.signInWithPassword(credentials)),
  },
  'Supabase functions': {
    send: (url, signal) => errorOf(supabase(url, signal).functions.invoke('save', { body: json })),
  },
  'Supabase storage': {
    lacks: ['headers', 'fields'],
    speaks: protocols.supabaseStorage,
    send: (url, signal) => errorOf(supabase(url, signal).storage.from('files').remove([TYPED])),
  },
  'better-auth': {
    lacks: ['headers'],
    speaks: protocols.flat,
    send: (baseURL, signal) =>
      errorOf(createAuthClient({ baseURL }).signIn.email(credentials, { signal })),
  },
  openai: {
    send: (url, signal) => openAi(url).create(chat, { signal }),
    timeOut: (url) => openAi(url).create(chat, { timeout }),
  },
  Anthropic: {
    send: (url, signal) => anthropic(url).create(chat, { signal }),
    timeOut: (url) => anthropic(url).create(chat, { timeout }),
  },
  ai: { send: sendWithAi },
  Octokit: {
    speaks: protocols.flat,
    send: (baseUrl, signal) => octokit('POST /orders', { baseUrl, ...json, request: { signal } }),
  },
  PocketBase: {
    lacks: ['headers'],
    speaks: protocols.flat,
    send: (url, signal) =>
      new PocketBase(url).collection('orders').create(json, { fetch: fetchWith(signal) }),
  },
  Appwrite: {
    lacks: ['headers', 'fields', 'timeout', 'abort'],
    speaks: protocols.appwrite,
    send(url) {
      const client = new appwrite.Client().setEndpoint(url).setProject('shop');
      return new appwrite.Account(client).updateName({ name: TYPED });
    },
  },
  Directus: {
    speaks: protocols.graphql,
    send: (url, signal) =>
      directus
        .createDirectus(url, { globals: { fetch: fetchWith(signal) } })
        .with(directus.rest())
        .request(directus.createItem('orders', json)),
  },
  Meilisearch: {
    lacks: ['page'],
    speaks: protocols.flat,
    send: (host, signal) => new Meilisearch({ host }).index('orders').search(TYPED, {}, { signal }),
    timeOut: (host) => new Meilisearch({ host, timeout }).index('orders').search(TYPED),
  },
  Stripe: {
    lacks: ['page', 'abort'],
    send: (url) => sendWithStripe(url),
    timeOut: (url) => sendWithStripe(url, { timeout }),
  },
  'AWS SDK': {
    lacks: ['fields'],
    speaks: protocols.aws,
    send: sendWithAws,
  },
  'Firebase functions': {
    lacks: ['headers', 'code', 'abort'],
    speaks: protocols.firebase,
    send: (url) => httpsCallableFromURL(firebaseFunctions, url)(json),
    timeOut: (url) => httpsCallableFromURL(firebaseFunctions, url, { timeout })(json),
  },
};
