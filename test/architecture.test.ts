import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

// Without the doc comments, whose examples import and call what the file itself does not.
const codeOf = (file) => readFileSync(file, 'utf8').replace(/\/\*\*.*?\*\//gs, '');

const sources = new Map(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replace(/\.tsx?$/, ''), codeOf(join('src', file))]),
);

const importsOf = (module) =>
  [...(sources.get(module) ?? '').matchAll(/\bfrom '(\.[^']+)'/g)].map(([, path]) =>
    join(dirname(module), path),
  );

it('has no cycle of imports', () => {
  const cleared = new Set();
  function cyclesFrom(module, trail) {
    if (trail.includes(module))
      return [[...trail.slice(trail.indexOf(module)), module].join(' → ')];
    if (cleared.has(module)) return [];
    const cycles = importsOf(module).flatMap((next) => cyclesFrom(next, [...trail, module]));
    cleared.add(module);
    return cycles;
  }
  expect([...sources.keys()].flatMap((module) => cyclesFrom(module, []))).toEqual([]);
});

it("starts every file that uses a hook or a context with 'use client'", () => {
  const unmarked = [...sources]
    .filter(([, code]) => /\b(use[A-Z]\w*|createContext)[(<]/.test(code))
    .filter(([, code]) => !code.startsWith("'use client';"));
  expect(unmarked.map(([module]) => module)).toEqual([]);
});

it('documents every public CSS property', () => {
  const page = readFileSync('docs/theming.md', 'utf8');
  const properties = readFileSync('api-report.txt', 'utf8').match(/--ree-[\w-]+/g);
  expect(properties.filter((property) => !page.includes(`\`${property}\``))).toEqual([]);
});
