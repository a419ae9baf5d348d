import { fileURLToPath } from 'node:url';

/** Each import path of the package, and the source file behind it. */
export const entryPoints = {
  'react-error-envelope': 'src/index.ts',
  'react-error-envelope/core': 'src/core/index.ts',
  'react-error-envelope/formats': 'src/formats/index.ts',
  'react-error-envelope/query': 'src/integrations/query/index.ts',
  'react-error-envelope/react-hook-form': 'src/integrations/react-hook-form/index.ts',
  'react-error-envelope/tanstack-form': 'src/integrations/tanstack-form/index.ts',
  'react-error-envelope/testing': 'src/testing/index.ts',
};

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Lets tests and stories import the source as an app imports the package. */
export const sourceAliases = [
  ...Object.entries({ ...entryPoints, 'react-error-envelope/styles.css': 'src/styles.css' }).map(
    ([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: fromRoot(file) }),
  ),
  { find: 'react-error-envelope/locales', replacement: fromRoot('locales') },
];
