import { attempt, isList, isObject, type UnknownRecord } from '../guards';
import { remembering } from '../remembering';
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

function treatmentOf(key: string): 'drop' | 'hide' | 'keep' {
  if (DROPPED_KEYS.some(({ pattern }) => pattern.test(key))) {
    return 'drop';
  }
  return isSecretName(key) ? 'hide' : 'keep';
}

function isQueryValues(key: string, owner: UnknownRecord): boolean {
  return QUERY_VALUES.includes(key) && ('sql' in owner || 'query' in owner);
}

/** Clojure writes a frame as a list of its class, method, file and line. */
function isStackFrame(key: string, value: unknown): boolean {
  return key === 'at' && isList(value);
}

const treat = remembering(treatmentOf);

function reviseMember(key: string, value: unknown, owner: UnknownRecord): unknown {
  const treatment = treat(key);
  if (treatment === 'drop' || isQueryValues(key, owner) || isStackFrame(key, value)) {
    return undefined;
  }
  return treatment === 'hide' ? REDACTED : value;
}

const redactKey = remembering(redact);

/** A copy of an error's details that is safe to show and to store, or `undefined` if it is empty. */
export function redactDetails(details: unknown): UnknownRecord | undefined {
  const copy = attempt(() =>
    snapshot(details, { reviseMember, reviseKey: redactKey, reviseText: redact }),
  );
  return isObject(copy) && Object.keys(copy).length > 0 ? copy : undefined;
}
