import type { Role, Token } from './tokens';

type Comparison = 'atLeast' | 'atMost' | 'above' | 'below';

/** A limit, with the words between it and its neighbours. */
export interface Clause {
  limit: Token['value'];
  before: Role[];
  after: Role[];
}

const OPPOSITES: Record<Comparison, Comparison> = {
  atLeast: 'below',
  below: 'atLeast',
  atMost: 'above',
  above: 'atMost',
};

/** What the value must be, compared with the limit. */
export function comparisonOf({ before, after }: Clause, roles: Role[]): Comparison | undefined {
  const stated = statedComparison(before);
  if (stated) {
    if (isAmbiguous(stated, roles)) {
      return undefined;
    }
    const isTurned = before.includes('not') !== isComplaint(stated, roles);
    return isTurned ? OPPOSITES[stated] : stated;
  }
  if (after.includes('orMore') || before.includes('minimum')) {
    return 'atLeast';
  }
  if (after.includes('orLess') || before.includes('maximum')) {
    return 'atMost';
  }
  // "8 characters minimum". With a second limit, the word is that one's.
  if (after.includes('is') || roles.indexOf('limit') !== roles.lastIndexOf('limit')) {
    return undefined;
  }
  if (after.includes('minimum')) {
    return 'atLeast';
  }
  return after.includes('maximum') ? 'atMost' : undefined;
}

function statedComparison(words: Role[]): Comparison | undefined {
  const has = (role: Role) => words.includes(role);
  if (has('above') || has('exceeds')) {
    return has('orEqual') ? 'atLeast' : 'above';
  }
  if (has('below')) {
    return has('orEqual') ? 'atMost' : 'below';
  }
  return words.find((role) => role === 'atLeast' || role === 'atMost');
}

/** Whether the sentence says what the value is ("is less than 5"), not what it must be. */
function isComplaint(stated: Comparison, roles: Role[]): boolean {
  const has = (role: Role) => roles.includes(role);
  if (has('must') || has('tooLittle') || has('tooMuch')) {
    return false;
  }
  const passesLimit = stated === 'above' ? has('maximum') : stated === 'below' && has('minimum');
  return has('is') || has('exceeds') || passesLimit;
}

const TELLS_MOOD: readonly Role[] = ['must', 'is', 'not', 'exceeds', 'minimum', 'maximum'];

/** A bare "less than 5" may be the demand or the fault. */
function isAmbiguous(stated: Comparison, roles: Role[]): boolean {
  const isStrict = stated === 'above' || stated === 'below';
  return isStrict && !roles.some((role) => TELLS_MOOD.includes(role));
}
