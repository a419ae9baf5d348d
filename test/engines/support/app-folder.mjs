import { fileURLToPath } from 'node:url';

/** Where the bundled app goes. */
export const APP_FOLDER = fileURLToPath(new URL('../node_modules/.app', import.meta.url));
