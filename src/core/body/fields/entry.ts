import { isList, isRecord, isString } from '../../guards';
import { isOneOf, KEYS } from '../keys';
import type { Member } from '../members';

/** Names of checks, as CakePHP, Laminas and class-validator put them under a field's name. */
const CHECK_NAMES = [
  /^_[a-z]+$/i,
  /^(?:required|unique|matches|notEmpty|notBlank|minLength|maxLength|lengthBetween|inList)$/,
  /^is(?:Not)?(?:Empty|Defined|Email|String|Int|Number|Length|Enum|Unique)$/,
  /[a-z](?:TooShort|TooLong|Invalid|InvalidFormat|NotMatch)$/,
];

/** A verdict in place of a field's name, as ASP.NET Identity has: `PasswordTooShort`. */
const VERDICT_KEY =
  /^[A-Z][a-z]+(?:TooShort|TooLong|Mismatch|Requires[A-Z]\w+)$|^(?:Duplicate|Invalid)(?:UserName|Email|Token)$/;

/** What the key of one entry in a map of messages stands for. */
type EntryRole = 'field' | 'group' | 'check' | 'data';

function isTopLevelList(name: string, value: unknown): boolean {
  // PHP writes a list with gaps as an object with numbers for keys.
  return name === 'violations' || name === 'issues' || (isString(value) && /^\d+$/.test(name));
}

function isGroup({ name, value, owner }: Member, path: string): boolean {
  if (name.endsWith('errors') || name === 'fullmessages') {
    return true;
  }
  // Zod's tree
  if (isList(owner.errors) && (name === 'properties' || name === 'items')) {
    return true;
  }
  if (!isRecord(value)) {
    return path ? name === 'messages' : isTopLevelList(name, value);
  }
  // Symfony's tree, and LoopBack's map
  if (name === 'children' || name === 'messages') {
    return true;
  }
  return !path && isOneOf(name, KEYS.group) && !isString(value.message);
}

function isData({ key, name, value, owner }: Member): boolean {
  // The name of the error's class, as CKAN and GraphQL add it
  if (key === '__type' || key === '__typename') {
    return true;
  }
  // Another service's response, and Joi's copy of the input
  if (key === 'upstream' || key === '_original') {
    return isRecord(value);
  }
  // LoopBack gives the model's name and the codes beside the messages.
  if (name === 'codes' || name === 'context') {
    return isRecord(owner.messages);
  }
  // A form may well have a field called `timestamp`, but none called `stack`.
  return isOneOf(name, KEYS.technical) && name !== 'timestamp';
}

/** `path` is that of the map. It is empty at the top. */
export function roleOf(entry: Member, path: string): EntryRole {
  if (isData(entry)) {
    return 'data';
  }
  const isVerdict = path === '' && VERDICT_KEY.test(entry.key);
  if (isVerdict || isGroup(entry, path)) {
    return 'group';
  }
  const mayBeCheck = path !== '' && isString(entry.value);
  return mayBeCheck && CHECK_NAMES.some((pattern) => pattern.test(entry.key)) ? 'check' : 'field';
}
