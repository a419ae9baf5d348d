import { isNumber } from '../../../guards';
import { comparisonOf, type Clause } from './comparison';
import { toTokens, type Role, type Token } from './tokens';
import type { Measure, Range } from '../types';

/** What may follow the last limit. Another word counts something else: "at least 1 number". */
const ENDINGS: ReadonlySet<Role> = new Set([
  'characters',
  'items',
  'bytes',
  'size',
  'orMore',
  'orLess',
  'minimum',
  'maximum',
  'exclusive',
  'must',
  'is',
]);

/** The words of a range that say something else, or something more, in these phrases. */
const OTHER_SENSE = /\b(one (or more )?of|be an integer)\b/i;
const LENGTHWISE = /\b(too (short|long)|shorter|longer)\b/i;

/**
 * Reads any way of telling a range: "must not be shorter than 8 characters", "minimum length is 8",
 * "8 characters or more". A sentence with any further word is not one.
 */
export function readRange(sentence: string): Range | undefined {
  const tokens = OTHER_SENSE.test(sentence) ? undefined : toTokens(sentence);
  if (!tokens) {
    return undefined;
  }
  const roles = tokens.map(({ role }) => role);
  const clauses = toClauses(tokens);
  const ending = clauses.at(-1)?.after ?? [];
  if (clauses.length > 2 || !ending.every((role) => ENDINGS.has(role))) {
    return undefined;
  }
  // "At least 1 number and 8 characters"
  if (roles.includes('number') && roles.includes('characters')) {
    return undefined;
  }
  const measure = measureOf(roles) ?? (LENGTHWISE.test(sentence) ? 'size' : undefined);
  const ends = clauses.length ? endsOf(clauses, roles) : endsWithoutLimit(roles);
  if (!ends || (ends.isExact && !isCounted(measure))) {
    return undefined;
  }
  return { measure, ...ends };
}

const isCounted = (measure: Measure | undefined) =>
  measure === 'length' || measure === 'items' || measure === 'size';

function toClauses(tokens: Token[]): Clause[] {
  const clauses: Clause[] = [];
  let words: Role[] = [];
  for (const [index, { role, value }] of tokens.entries()) {
    if (role !== 'limit') {
      words.push(role);
      continue;
    }
    const unit = tokens[index + 1];
    const isInBytes = unit?.role === 'bytes' && isNumber(value);
    const limit = isInBytes ? Math.round(value * Number(unit.value)) : value;
    const before = words;
    words = [];
    clauses.push({ limit, before, after: words });
  }
  return clauses;
}

function measureOf(roles: Role[]): Measure | undefined {
  const has = (role: Role) => roles.includes(role);
  if (has('characters')) {
    return 'length';
  }
  if (has('items')) {
    return 'items';
  }
  if (has('bytes') || (has('file') && !has('limit'))) {
    return 'bytes';
  }
  if (has('date') || has('dateLimit')) {
    return 'date';
  }
  if (has('text') !== has('list')) {
    return has('text') ? 'length' : 'items';
  }
  if (has('size')) {
    return 'size';
  }
  return has('number') ? 'value' : undefined;
}

function endsWithoutLimit(roles: Role[]): Range | undefined {
  const has = (role: Role) => roles.includes(role);
  if (has('tooLittle')) {
    return { lower: {} };
  }
  if (has('tooMuch') || (has('exceeds') && has('maximum'))) {
    return { upper: {} };
  }
  return undefined;
}

function endsOf(clauses: Clause[], roles: Role[]): Range | undefined {
  const comparisons = clauses.map((clause) => comparisonOf(clause, roles));
  if (comparisons.every((comparison) => !comparison)) {
    return endsOfBareLimits(clauses, roles);
  }
  const range: Range = {};
  for (const [index, comparison] of comparisons.entries()) {
    const end = comparison === 'atLeast' || comparison === 'above' ? 'lower' : 'upper';
    if (!comparison || range[end]) {
      return undefined;
    }
    const isExclusive = comparison === 'above' || comparison === 'below';
    range[end] = { limit: clauses[index]!.limit, isExclusive };
  }
  return range;
}

/** "Between 8 and 20", "8-20 characters", "must be 6 characters". */
function endsOfBareLimits([first, second]: Clause[], roles: Role[]): Range | undefined {
  const has = (role: Role) => roles.includes(role);
  if (has('must') && has('not')) {
    return undefined;
  }
  if (!second) {
    const bound = { limit: first?.limit };
    const isAsked = has('must') || has('exactly');
    return isAsked && !has('between') ? { lower: bound, upper: bound, isExact: true } : undefined;
  }
  if (!has('between') && !first?.after.includes('to')) {
    return undefined;
  }
  const isExclusive = has('exclusive');
  return {
    lower: { limit: first?.limit, isExclusive },
    upper: { limit: second.limit, isExclusive },
  };
}
