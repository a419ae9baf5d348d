/** Makers of the arguments of a POST, for each sort of body that can be sent again. */
export const POSTS: Record<string, (url: string, text: string) => Parameters<typeof fetch>> = {
  JSON: (url, text) => [url, post(JSON.stringify({ text }))],
  URLSearchParams: (url, text) => [new URL(url), post(new URLSearchParams({ text }))],
  Blob: (url, text) => [url, post(new Blob([text]))],
  bytes: (url, text) => [url, post(new TextEncoder().encode(text))],
  FormData: (url, text) => [url, post(formWithFile(text))],
  Request: (url, text) => [new Request(url, post(text))],
  'Request with FormData': (url, text) => [new Request(url, post(formWithFile(text)))],
};

export const post = (body: BodyInit = 'pay', headers: HeadersInit = {}) => ({
  method: 'POST',
  body,
  headers,
});

export const postStream = () => ({ ...post(new Blob(['pay']).stream()), duplex: 'half' });

function formWithFile(text: string) {
  const form = new FormData();
  form.set('title', 'Receipt');
  form.set('file', new File([text], 'receipt.txt'));
  return form;
}

export const jwt = (claims: object) =>
  [{ alg: 'none' }, claims, 'signature']
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
