import { isRecord, isText } from '../../core/guards';
import { isPrintable } from '../template/is-printable';
import type { Values } from '../text';
import type { Translate } from '../types';
import type { TextRequest } from './request';

/** Reads texts through the app's `translate`. Whatever is not a text counts as "use the kit's". */
export function createTranslateReader(
  translate: Translate,
): (request: TextRequest) => string | undefined {
  let hasThrown = false;

  return ({ namespace, path, values }) => {
    const key = [namespace, ...path].join('.');
    try {
      const text = translate(key, flatten(values));
      // Most libraries answer a key that they lack with the key itself.
      return isText(text) && text !== key ? text : undefined;
    } catch (thrown) {
      // One failure asks for a dozen texts, and the same bug would be logged for each.
      if (!hasThrown) console.error(thrown);
      hasThrown = true;
      return undefined;
    }
  };
}

/** ICU messages cannot reach into an object, and take only strings and numbers. */
function flatten(values: Values): Record<string, string | number> {
  const isLabel = !('details' in values || 'params' in values);
  const sources = isLabel ? [values] : [values.details, values.params];
  const members = sources.filter(isRecord).flatMap((source) => Object.entries(source));
  return Object.fromEntries(
    members
      .filter(([, value]) => isPrintable(value))
      .map(([name, value]) => [
        name,
        typeof value === 'number' ? value : [value].flat().join(', '),
      ]),
  );
}
