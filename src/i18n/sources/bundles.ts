import { attempt } from '../../core/guards';
import { canonicalTag } from '../language-tags';
import { fillIn } from '../template/fill-in';
import { findTemplate } from '../template/find-template';
import type { AppTexts } from '../types';
import { NAMESPACES, type TextRequest } from './request';

/** One language's texts, by namespace. */
export interface Bundle {
  language: string;
  namespaces: Record<string, unknown>;
}

// Ends a text that nests itself.
const MAX_NESTING = 4;

/** Sorts the texts of the provider's props by language. */
export function toBundles(texts: AppTexts): Map<string, Bundle> {
  const bundles = new Map<string, Bundle>();
  for (const [prop, namespace] of Object.entries(NAMESPACES)) {
    for (const [tag, entries] of Object.entries(texts[prop as keyof typeof NAMESPACES] ?? {})) {
      const language = canonicalTag(tag) ?? tag;
      const namespaces = { ...bundles.get(language)?.namespaces, [namespace]: entries as unknown };
      bundles.set(language, { language, namespaces });
    }
  }
  return bundles;
}

/** Reads one text of a bundle, with its numbers written as in `locale`. */
export function readBundle(
  { language, namespaces }: Bundle,
  request: TextRequest,
  locale = language,
): string | undefined {
  function read({ namespace, path, values }: TextRequest, depth: number): string | undefined {
    const template = findTemplate(namespaces[namespace], path, { language, count: values.count });
    if (!template || depth > MAX_NESTING) return undefined;
    return fillIn(template, {
      values,
      locale,
      nestedText: (key, values) => read({ ...splitKey(key, namespace), values }, depth + 1),
    });
  }
  // The bundle and the values are the app's, and may hold anything.
  return attempt(() => read(request, 0));
}

/** The key of a nested text, which may start with its namespace: `errorLabels:retry`. */
function splitKey(key: string, ownNamespace: string) {
  const [first = '', ...rest] = key.split(':');
  if (!rest.length) return { namespace: ownNamespace, path: [key] };
  return { namespace: first, path: [rest.join(':')] };
}
