import type { FoundIssue } from '../../error/field-issue';
import { isList, isObject, isRecord, isString, isText, type UnknownRecord } from '../../guards';
import { isOneOf, KEYS } from '../keys';
import { membersOf, type Member } from '../members';
import { isProse } from '../text/sorts';
import { roleOf } from './entry';
import { isGraphQLError, locate, locateInNotes } from './locate';
import {
  codeAsMessage,
  collectText,
  findUnknownSentence,
  placeSentence,
  readCheck,
} from './message';
import { joinPath } from './paths';
import { Trust, type Place } from './trust';

/** Issues come one by one, so that whoever takes them can stop at the limit. */
type Issues = Iterable<FoundIssue>;

/** The messages in one entry of a map, under the path that its key gives. */
export function collectEntry(entry: Member, place: Place): Issues {
  const { key, value } = entry;
  const { path, isAboutInput } = place;
  const trust = place.trust < Trust.words && isNoteOrEcho(entry) ? Trust.located : place.trust;

  switch (roleOf(entry, path)) {
    case 'data':
      return [];
    case 'group':
      return collect(value, { path, trust, isAboutInput });
    case 'check':
      return collectText(value as string, { path, trust, isAboutInput }).map((issue) => ({
        ...issue,
        code: key,
      }));
    case 'field':
      return collect(value, { path: joinPath(path, key), trust, isAboutInput });
  }
}

function isNoteOrEcho({ name, value }: Member): boolean {
  if (isOneOf(name, KEYS.note) || (isString(value) && isOneOf(name, KEYS.singleNote))) {
    return true;
  }
  // `input: { name: 'Ada Lovelace' }` is an echo, and `input: 'Say more.'` a field.
  return isOneOf(name, KEYS.echo) && isRecord(value) && !Object.values(value).some(isList);
}

/** The messages in a value, however it nests them. */
export function collect(value: unknown, place: Place): Issues {
  if (isList(value)) {
    return collectList(value, place);
  }
  if (isRecord(value)) {
    return collectObject(value, place);
  }
  return isText(value) ? collectText(value, place) : [];
}

function* collectList(list: unknown[], { path, trust, isAboutInput }: Place): Issues {
  for (let index = 0; index < list.length; index++) {
    if (mayHoldMessages(list[index], trust)) {
      yield* collect(list[index], { path, trust, isAboutInput, index });
    }
  }
}

/** Spares the walk through the many plain values of a large body. */
function mayHoldMessages(value: unknown, trust: Trust): boolean {
  return isObject(value) || (isString(value) && trust > Trust.located);
}

/** An object is one error, or else a map of fields. */
function collectObject(object: UnknownRecord, place: Place): Issues {
  const members = membersOf(object);
  const isListed = place.index !== undefined && !place.path;
  if (isGraphQLError(object)) {
    const paths = locateInNotes(object) ?? [];
    const { code } = readCheck(membersOf(isRecord(object.extensions) ? object.extensions : {}), []);
    return paths.map((path) => ({ path, message: object.message as string, code, source: object }));
  }

  const named = locate(object, members, {
    isListed,
    isAboutInput: place.isAboutInput,
    isError: place.trust === Trust.words,
  });
  const paths = named ?? (isListed ? locateInNotes(object) : undefined);
  if (!paths) {
    return collectUnlocated(object, members, place);
  }

  const { code, message } = readCheck(members, KEYS.sentence);
  const text = message ?? findUnknownSentence(members, paths, place) ?? codeAsMessage(code, place);
  if (text) {
    return paths.map((path) => ({
      path: fullerPath(path, place),
      message: text,
      code,
      source: object,
    }));
  }
  // `{ field: 'Is taken.' }` is a map with a field called "field".
  const isNode = place.index !== undefined && !isProse(paths[0]);
  return isNode ? collectNode(object, paths, place) : collectUnlocated(object, members, place);
}

/** An error that stands under `address.zip` may name only the `zip`. */
function fullerPath(named: string, { path }: Place): string {
  return path.endsWith(`.${named}`) ? path : named;
}

/** A field with several messages, or a node of class-validator's tree. The rest is an echo. */
function* collectNode(node: UnknownRecord, paths: string[], place: Place): Issues {
  const constraints = Object.entries(isRecord(node.constraints) ? node.constraints : {});
  const checks = constraints.map(([code, message]) => ({ code, message }));
  const messages = [
    node.messages,
    node.errors,
    isList(node.constraints) ? node.constraints : [],
  ].flat();
  // A tree that is walked again for each of several fields would take exponential time.
  const contents = paths.length > 1 ? messages.filter(isString) : [messages, node.children, checks];
  for (const path of paths) {
    yield* collect(contents, { ...place, path: joinPath(place.path, path) });
  }
}

/** With no location of its own, an error belongs to the path so far. */
function* collectUnlocated(object: UnknownRecord, members: Member[], place: Place): Issues {
  const { path, trust, index } = place;
  const isInList = index !== undefined;
  const isListed = isInList && !path;
  // Under a field's name, `title` and `description` are more likely to be fields too.
  const { code, message } = readCheck(members, isListed ? KEYS.sentence : KEYS.nestedSentence);
  const otherProse = isInList && code ? findUnknownSentence(members, [], place) : undefined;
  const text = message ?? otherProse ?? (path ? codeAsMessage(code, place) : undefined);

  // A code shows that this is an error, as a place in a list does.
  const needed = isInList || object.code ? Trust.lists : Trust.sentences;
  const isError = text !== undefined && trust >= needed && (isInList || path !== '');
  if (isError) {
    yield* placeSentence({ path, message: text, code, source: object });
  }

  const holdsData = isError || (isListed && (!!code || trust < Trust.words));
  // `[{ email: 'Taken' }]` is a list of errors, and `[{ qty: ['Too low'] }]` one of rows.
  const isRow = isInList && (path !== '' || !isText(members[0]?.value));
  const inner: Place = {
    path: isRow ? joinPath(path, `${index}`) : path,
    trust: holdsData ? Trust.located : trust,
    isAboutInput: place.isAboutInput,
  };
  for (const member of members) {
    if (isObject(member.value) || inner.trust >= Trust.sentences) {
      yield* collectEntry(member, inner);
    }
  }
}
