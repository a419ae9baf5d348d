async function control(name, given = {}) {
  const response = await fetch(`/back-end/${name}`, {
    method: 'POST',
    body: JSON.stringify(given),
  });
  return response.json();
}

export const answer = (path, reply) => control('answer', { path, reply });
export const received = (path) => control('received', { path });
export const forget = () => control('forget');
export const countOf = async (path) => (await received(path)).length;

export const ok = { body: {} };
export const outage = { status: 503, body: { message: 'Service Unavailable' } };
export const forbidden = { status: 403, body: { message: 'Forbidden' } };

export const proxyPage = {
  status: 503,
  headers: { 'Content-Type': 'text/html' },
  body: '<html><body><h1>No healthy upstream</h1></body></html>',
};

export const rateLimit = {
  status: 429,
  headers: { 'Retry-After': '3' },
  body: { message: 'Too Many Requests' },
};

export const invalid = (errors) => ({
  status: 422,
  body: { message: 'The given data was invalid.', errors },
});
