import { isNumber, isRecord, isString } from '../../guards';
import { holderOf, type Member } from '../members';
import { isErrorStatus } from '../statuses';
import { isProse } from '../text/sorts';
import { isAboutValidity, type Clues } from './trust';

/** A number, an address or an id, which the app's records have and a map of messages has not. */
function isValue(value: unknown): boolean {
  if (isString(value)) {
    return /[@\d]/.test(value) && !isProse(value);
  }
  return isNumber(value) && !isErrorStatus(value);
}

/** The free-form objects that hold the app's data or the input, rather than messages. */
export function findEchoes(
  members: readonly Member[],
  { code, sentence }: Omit<Clues, 'hasFields'>,
): unknown[] {
  const holders = isAboutValidity(code ?? sentence)
    ? ['data', 'fields']
    : ['data', 'fields', 'details'];
  const objects = members
    .filter((member) => holders.includes(holderOf(member)))
    .map(({ map, owner, value }) => (map ? owner : value));
  return [...new Set(objects)]
    .filter(isRecord)
    .filter((object) => Object.values(object).some(isValue));
}
