import { createFetch } from 'react-error-envelope';

export interface Invoice {
  id: string;
  customer: string;
}

export interface Profile {
  fullName: string;
  email: string;
}

const api = createFetch();

export async function saveProfile(profile: Profile): Promise<void> {
  await api('/api/profile', {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(profile),
  });
}
