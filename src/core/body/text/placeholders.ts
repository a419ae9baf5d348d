import { isList, isNumber, isRecord, isString, type UnknownRecord } from '../../guards';
import { isSecretName } from '../../redaction/secret-names';
import { KEYS } from '../keys';
import { findMember, membersOf } from '../members';

interface Placeholder {
  name: string;
  /** Its group is the value's name or number. */
  pattern: RegExp;
  /** The number of the first value in a list. */
  firstNumber: number;
}

const PLACEHOLDERS: readonly Placeholder[] = [
  { name: 'double braces', pattern: /\{\{ ?(\w+) ?\}\}/g, firstNumber: 0 },
  { name: 'braces', pattern: /[%$]?\{(\w+)\}/g, firstNumber: 0 },
  { name: 'percent sign', pattern: /%(\w+)/g, firstNumber: 1 },
];

/** These keep a sentence from growing without end, where it repeats a placeholder. */
const MAX_TEMPLATE_LENGTH = 1000;
const MAX_VALUE_LENGTH = 200;

function isPrintable(value: unknown): value is string | number {
  return isNumber(value) || (isString(value) && value.length <= MAX_VALUE_LENGTH);
}

/** The list of values for numbered placeholders: under a usual name, or else the only list. */
function findArguments(owner: UnknownRecord): unknown[] {
  const members = membersOf(owner);
  const named = findMember(members, KEYS.arguments, isList);
  if (named) {
    return named.value;
  }
  const [only, another] = members.filter(
    ({ name, value }) => name !== 'path' && name !== 'loc' && isList(value),
  );
  return only && !another ? (only.value as unknown[]) : [];
}

/** Fills in `{0}`, `{name}`, `{{ name }}`, `%1` and `%name`, where `owner` holds their values. */
export function fillPlaceholders(template: string, owner: UnknownRecord): string {
  if (template.length > MAX_TEMPLATE_LENGTH || !/[{%]/.test(template)) {
    return template;
  }
  const list = findArguments(owner);
  const maps = [...Object.values(owner).filter(isRecord).slice(0, 10), owner];

  function findValue(placeholder: string, name: string, firstNumber: number) {
    if (isSecretName(name)) {
      return undefined;
    }
    // Symfony's keys are the placeholders themselves.
    const named = maps.flatMap((map) => [map[name], map[placeholder]]);
    return [list[Number(name) - firstNumber], ...named].find(isPrintable);
  }

  return PLACEHOLDERS.reduce(
    (text, { pattern, firstNumber }) =>
      text.length > MAX_TEMPLATE_LENGTH
        ? text
        : text.replace(pattern, (placeholder, name: string) =>
            String(findValue(placeholder, name, firstNumber) ?? placeholder),
          ),
    template,
  );
}
