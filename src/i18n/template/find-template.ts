import { attempt, isString } from '../../core/guards';
import { ownMember } from './own-member';

interface Choice {
  /** The language of the bundle, which has its own plural forms. */
  language: string;
  count: number | undefined;
}

/** The text at a path of an i18next bundle, in the plural form for a count. */
export function findTemplate(bundle: unknown, path: string[], choice: Choice): string | undefined {
  const holder = path.slice(0, -1).reduce(ownMember, bundle);
  if (!holder) return undefined;
  return pluralSuffixes(choice)
    .map((suffix) => ownMember(holder, `${path.at(-1)}${suffix}`))
    .find(isString);
}

function pluralSuffixes({ language, count }: Choice): string[] {
  if (typeof count !== 'number') return [''];
  const form = attempt(() => new Intl.PluralRules(language).select(count)) ?? 'other';
  return count === 0 ? ['_zero', `_${form}`, ''] : [`_${form}`, ''];
}
