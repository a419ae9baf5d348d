import { isList, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { giveUp, MAX_BODY_SIZE, MAX_FIELD_ERRORS } from '../limits';
import type { FieldIssue } from '../types';
import { cleanPath, isGraphQLError, joinPath, locate } from './locate';
import { isSentence, isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';

// How much of a value counts as validation messages. Each level includes those before it.
/** Only objects that name their field. */
export const LOCATED = 0;
/** Also lists of sentences. */
export const LISTS = 1;
/** Also single sentences. */
export const SENTENCES = 2;
/** Any string. */
export const ANYTHING = 3;

const CODE_NAMES = [
  'code',
  'errorcode',
  'rule',
  'keyword',
  'tag',
  'issue',
  'error',
  'reason',
  'type',
];

/** Keys that group messages and are no part of a path. */
const GROUP = /^(form|field|validation)?errors$|^errormessages$/;
const TOP_GROUP = /^(fields|nested|json|body|query|params|details)$/;

/** class-validator, Yup and Fastify start a message with the path. */
const LEADING_PATH = /^(?:(?:body|querystring|params)\/)?([a-z][\w.[\]/]*) (?:must|should) /;

/** Collects validation messages. One with an empty path is about the whole form. */
export function createIssueCollector() {
  const issues = new Map<string, FieldIssue>();
  let count = 0;
  let size = 0;

  function add(path: string, message: string, code?: string) {
    count++;
    // One long key or message can be repeated for thousands of fields.
    size += path.length + message.length;
    if (size > 4 * MAX_BODY_SIZE) giveUp('too_large');
    issues.set(`${path}\n${message}`, { path, message, code });
    if (issues.size > MAX_FIELD_ERRORS) giveUp('too_large');
  }

  function addSentence(path: string, message: string) {
    add(path || cleanPath(LEADING_PATH.exec(message)?.[1]?.replace(/\//g, '.') ?? ''), message);
  }

  /** Reads an object as one error, and says whether it was one. */
  function readIssue(
    members: Member[],
    path: string,
    trust: number,
    inList: boolean,
    base: string,
  ) {
    if (isGraphQLError(members)) return true;
    const isListed = inList && !path;
    const before = count;
    const located = locate(members, isListed);
    const code = pick(members, CODE_NAMES, isToken);
    const isMessage = (value: unknown) => isText(value) && value !== code;
    // Under a field's name, `title` and `description` are more likely to be fields too.
    const names = located || isListed ? MESSAGE_NAMES : ['message', 'msg', 'error'];
    const message = pick<string>(members, names, isMessage);

    if (!located) {
      const text = message ?? (path && inList ? code : undefined);
      if (!text || trust < (inList ? LISTS : SENTENCES) || !(inList || path)) return false;
      add(path, text, code);
      for (const { value } of members) collect(value, 'nested', LOCATED);
      return true;
    }

    // In a map of errors, the key is the whole path where the error may hold only its end.
    const paths = path && !inList && trust === ANYTHING ? [path] : located;
    for (const own of paths.map((each) => joinPath(base, each))) {
      if (message) add(own, message, code);
      else collect(pick(members, ['messages', 'errors'], isList), own, ANYTHING);
      // class-validator
      for (const [rule, text] of Object.entries(pick(members, ['constraints'], isRecord) ?? {})) {
        if (isText(text) && !message) add(own, text, rule);
      }
      collect(pick(members, ['children'], isList), '', trust, false, own);
      if (count === before && code && trust > LOCATED) add(own, code, code);
    }
    return count > before;
  }

  function collectMember(member: Member, path: string, trust: number, parent?: UnknownRecord) {
    const { key, name, value } = member;
    const isNested = isRecord(value);
    // Another service's response, and Joi's copy of the input.
    if (isNested && (name === 'upstream' || name === 'original')) return;
    // The trees of Zod and Symfony.
    const isBranch = /^(properties|items)$/.test(name)
      ? isList(parent?.errors)
      : isNested && name === 'children';
    if (isBranch || (GROUP.test(name) && !isString(value))) {
      collect(value, path, trust || (isBranch ? ANYTHING : trust));
    } else if (!path && isNested && TOP_GROUP.test(name) && !isText(value.message)) {
      collect(value, path, trust);
    } else {
      const segment = !path && /^(base|root)$/.test(key) ? '' : cleanPath(key);
      collect(value, joinPath(path, segment), trust);
    }
  }

  function collect(value: unknown, path: string, trust: number, inList = false, base = '') {
    if (isList(value)) {
      value.forEach((item, index) => {
        if (!isRecord(item)) return collect(item, path, trust, true);
        const members = membersOf(item);
        if (readIssue(members, path, trust, true, base)) return;
        const rowTrust = path || trust === ANYTHING ? trust : LOCATED;
        // `[{ email: 'Taken' }]` is a list of errors, and `[{ qty: ['Too low'] }]` one of rows.
        const isRow = path || !members.every((member) => isString(member.value));
        const row = isRow ? joinPath(path, index) : path;
        for (const member of members) collectMember(member, row, rowTrust, item);
      });
    } else if (isRecord(value)) {
      const members = membersOf(value);
      if (readIssue(members, path, trust, false, base)) return;
      for (const member of members) collectMember(member, path, trust, value);
    } else if (
      trust === ANYTHING
        ? isText(value)
        : isSentence(value) && trust >= (inList ? LISTS : SENTENCES)
    ) {
      addSentence(path, value as string);
    }
  }

  /** Runs a collection, and says whether it found anything. */
  const finds = (run: () => void) => {
    const before = count;
    run();
    return count > before;
  };

  return { issues, add, addSentence, collect, collectMember, finds };
}
