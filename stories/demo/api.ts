import { createFetch } from 'react-error-envelope';

export const api = createFetch({
  idempotencyKeys: true,
  async refreshAuth() {
    const response = await fetch('/api/token', { method: 'POST' });
    if (!response.ok) throw response;
    return { Authorization: `Bearer ${(await response.json()).token}` };
  },
});
