import { cookies } from 'next/headers';

export default async function Page() {
  if (!(await cookies()).has('repaired')) throw new Error('The ledger at /srv/ledger is down');
  return <h1>Repaired</h1>;
}
