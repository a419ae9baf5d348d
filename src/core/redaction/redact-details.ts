import { attempt, isObject, type UnknownRecord } from '../guards';
import { snapshot } from '../snapshot';
import { redact, REDACTED } from './redact';
import { isSecretName } from './secret-names';

/** Members that are left out of the details, by their key. */
const DROPPED_KEYS = [
  { name: 'input that a validator echoes', pattern: /^(?:input|output|_original|found)$/i },
  {
    name: 'refused value',
    pattern: /^(?:rejected|original|attempted|invalid|string|key)?_?value$/i,
  },
  { name: 'stack', pattern: /^(?:stack|trace|traces)$|(?:stack.?trace|backtrace|traceback)$/i },
  { name: 'debug output', pattern: /^(?:exception|exc|debug_?info|sql)$/i },
];

/** The values of a failed query, which TypeORM and Sequelize put beside it. */
const QUERY_VALUES = ['parameters', 'params', 'bindings'];

/** Long lists repeat the same few keys and texts, so each is judged once. */
function remembering<Result>(judge: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = judge(text);
      results.set(text, result);
    }
    return result;
  };
}

function treatmentOf(key: string): 'drop' | 'hide' | 'keep' {
  if (DROPPED_KEYS.some(({ pattern }) => pattern.test(key))) {
    return 'drop';
  }
  return isSecretName(key) ? 'hide' : 'keep';
}

function isQueryValues(key: string, owner: UnknownRecord): boolean {
  return QUERY_VALUES.includes(key) && ('sql' in owner || 'query' in owner);
}

/** A copy of an error's details that is safe to show and to store, or `undefined` if it is empty. */
export function redactDetails(details: unknown): UnknownRecord | undefined {
  if (!isObject(details)) {
    return undefined;
  }
  const treat = remembering(treatmentOf);
  function reviseMember(key: string, value: unknown, owner: UnknownRecord): unknown {
    const treatment = treat(key);
    if (treatment === 'drop' || isQueryValues(key, owner)) {
      return undefined;
    }
    return treatment === 'hide' ? REDACTED : value;
  }

  const copy = attempt(() => snapshot(details, { reviseMember, reviseText: remembering(redact) }));
  return isObject(copy) && Object.keys(copy).length > 0 ? copy : undefined;
}
