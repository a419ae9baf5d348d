import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { emptyFolder } from './support/app.mjs';
import { checkout, run } from './support/run.mjs';

const ALERT = `createElement(ErrorAlert, { error: { error: { code: 'SCOPE_DENIED', requestId: 'req-7' } } })`;

describe.each([
  ['the tarball', () => inject('tarball')],
  // This installs the last commit, not the working tree.
  ['a git URL', () => `git+${pathToFileURL(checkout).href.replace(/\/$/, '')}`],
])('installed from %s into an empty folder', (_, source) => {
  let folder;
  beforeAll(() => {
    folder = emptyFolder();
    run(folder, 'npm', 'install', source(), 'react@18.2.0', 'react-dom@18.2.0');
  });

  function node(file, code) {
    writeFileSync(join(folder, file), code);
    return run(folder, 'node', file);
  }

  it('brings no optional peer', () => {
    expect(existsSync(join(folder, 'node_modules/@tanstack'))).toBe(false);
    expect(existsSync(join(folder, 'node_modules/react-hook-form'))).toBe(false);
  });

  it.each([
    ['cjs', (name) => `require('${name}')`],
    ['mjs', (name) => `await import('${name}')`],
  ])('renders an ErrorAlert on the server from .%s', (extension, load) => {
    const html = node(
      `render.${extension}`,
      `const { createElement } = ${load('react')};
      const { renderToString } = ${load('react-dom/server')};
      const { ErrorAlert } = ${load('react-error-envelope')};
      console.log(renderToString(${ALERT}));`,
    );
    expect(html).toContain('Permission missing');
    expect(html).toContain('req-7');
  });

  it('lets a provider from one build serve an alert from the other', () => {
    const html = node(
      'two-copies.mjs',
      `import { createRequire } from 'node:module';
      import { createElement } from 'react';
      import { renderToString } from 'react-dom/server';
      import { ErrorAlert } from 'react-error-envelope';
      const { ErrorProvider } = createRequire(import.meta.url)('react-error-envelope');
      const messages = { en: { SCOPE_DENIED: 'From the other copy.' } };
      console.log(renderToString(createElement(ErrorProvider, { messages }, ${ALERT})));`,
    );
    expect(html).toContain('From the other copy.');
  });

  it('runs /core in a worker, without loading React', () => {
    const output = node(
      'worker.cjs',
      `const { isMainThread, parentPort, Worker } = require('node:worker_threads');
      const { parseError, readError } = require('react-error-envelope/core');
      const packages = Object.keys(require.cache).filter((file) => /modules.(react|i18next)[\\\\/]/.test(file));
      if (isMainThread) new Worker(__filename).on('message', (json) => console.log(parseError(json).kind, packages));
      else readError(new Response('', { status: 429 })).then((error) => parentPort.postMessage(error.toJSON()));`,
    );
    expect(output).toBe('rate_limited []\n');
  });

  it('changes no global when imported', () => {
    const output = node(
      'globals.mjs',
      `await Promise.all(['react', 'react-dom', 'i18next', 'react-i18next'].map((name) => import(name)));
      const before = new Set(Reflect.ownKeys(globalThis));
      await import('react-error-envelope');
      console.log(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)));`,
    );
    expect(output).toBe('[]\n');
  });
});
