import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';

// After a change to a recipe, `vitest run --project node test/docs --update` rewrites its copies.

const PAGES = 'docs/recipes';
const COMPONENTS = 'test/recipes/shadcn/components';

/** A link to a file on a line of its own, and the block of code below it. */
const LISTING = /^(\[`.+`\]\((.+)\)\n\n```\w+\n)[^]*?^```$/gm;

const read = (path) => readFileSync(path, 'utf8');

describe.each(readdirSync(PAGES))('%s', (name) => {
  const path = resolve(PAGES, name);

  it('shows each file as it is', async () => {
    const current = read(path).replace(LISTING, (_, opening, file) => {
      return `${opening}${read(join(PAGES, file))}\`\`\``;
    });
    await expect(current).toMatchFileSnapshot(path);
  });

  it('has no code that is not a tested file', () => {
    expect(read(path).replace(LISTING, '')).not.toMatch(/^```(tsx?|jsx?|json)$/m);
  });
});

it('has the shadcn/ui recipe as a registry item', async () => {
  const files = readdirSync(COMPONENTS).filter((name) => name.endsWith('.tsx'));
  const item = {
    name: 'error-envelope',
    type: 'registry:block',
    title: 'API errors',
    description: 'An alert, a form summary, a text field and sonner toasts for API errors.',
    docs: 'These files use the alert, button, field, input and sonner of shadcn/ui, and the packages react-error-envelope, react-hook-form and lucide-react. Render <ErrorToasts /> once, after <Toaster />.',
    files: files.map((name) => ({
      path: `components/${name}`,
      type: 'registry:component',
      content: read(join(COMPONENTS, name)),
    })),
  };
  const json = await format(JSON.stringify(item, null, 2), { parser: 'json' });
  await expect(json).toMatchFileSnapshot(resolve('registry/shadcn.json'));
});
