const tags = Object.keys(import.meta.glob('../../locales/*.json')).map((path) =>
  path.replace(/^.*\/|\.json$/g, ''),
);

const ownName = (tag: string) => new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;

/** The kit's languages, each under its own name, with English first. */
export const LANGUAGES = Object.fromEntries(['en', ...tags].map((tag) => [tag, ownName(tag)]));
