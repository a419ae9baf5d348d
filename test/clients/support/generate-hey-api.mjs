import { fileURLToPath } from 'node:url';
import { createClient } from '@hey-api/openapi-ts';

/** hey-api has no client to install: it writes one into the app. */
export default async function generateHeyApi() {
  await createClient({
    input: { openapi: '3.1.0', info: { title: 'Shop', version: '1' }, paths: {} },
    output: fileURLToPath(new URL('../node_modules/hey-api-generated', import.meta.url)),
    plugins: ['@hey-api/client-fetch'],
    logs: { level: 'silent', file: false },
  });
}
