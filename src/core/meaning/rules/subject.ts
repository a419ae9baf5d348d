import { isAnyField, isNameOf } from './field-words';

/** A sentence in two parts: what it calls the field, and what it says of it. */
interface Statement {
  predicate: string;
  /** False where the subject is only "this value", "String" or the like. */
  isNamed: boolean;
}

const QUOTED = /(?:^| )(?:'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\])/g;

/** The space before a word that can start a predicate. A quotation is stepped over. */
const PREDICATE_START =
  /(?:^| )(?:'[^']*'|"[^"]*"|`[^`]*`)|(?<space>: | (?=(?:must|is|was|has|have|does|could|contains|exceeds|fails|only|already|required|missing|invalid|too|not|length|size|format|mime|confirmation)\b))/gi;

/** A label that is marked as one can differ from the path: "The Date of birth field". */
const MARKED_LABEL = /^the (field( \S+){1,4}|(\S+ ){1,4}field)$/i;
const MODEL_PREFIX = /^[A-Z]\w*\.(?=\w)/;
const TELLING_ALONE = /\b(body|date|file|key|text|list|selection)\b/i;
const NUMBER = /^-?[\d.]+$/;

/** Up to three words before a verb, bare or marked: "The first name field must…". */
const LEADING_NAME =
  /^(?:The (?:field )?|Path )?["'`]?(?<name>[a-z][\w.[\]]{0,60}(?: \w{1,30}){0,2}?)["'`]?(?: field)? (?:must|should|may|can|cannot|is|has|does|doesn)\b/i;
/** What starts a sentence in the same way, and is no field's name. */
const NO_NAME =
  /^(an?|this|that|it|you|your|at|no|one|ensure|invalid|expected|too)\b|^(field|value|input|string|number|array)$/i;

/** A name can hold a verb ("The is public field"), but not many. */
const MAX_TRIES = 4;

/** The ways in which a sentence can start with its field, or with the value that was sent. */
export function statementsOf(sentence: string, path: string): Statement[] {
  const statements: Statement[] = [];
  let tries = 0;
  for (const { index, groups } of sentence.matchAll(PREDICATE_START)) {
    if (!groups?.space) {
      continue;
    }
    const subject = sentence.slice(0, index);
    const predicate = sentence.slice(index + groups.space.length);
    if (path && isField(subject, path)) {
      statements.push({ predicate, isNamed: true });
    } else if (isUnnamed(subject, path)) {
      statements.push({ predicate, isNamed: false });
    }
    if (++tries === MAX_TRIES) {
      break;
    }
  }
  return statements;
}

/**
 * The name that a message with no field starts with, as Rails's full messages do: "Title is too
 * short". The sentence may still be the app's own.
 */
export function leadingName(message: string): string | undefined {
  const name = LEADING_NAME.exec(message)?.groups?.name;
  return name && !NO_NAME.test(name) ? name : undefined;
}

function isUnnamed(subject: string, path: string): boolean {
  // With no field to stand at, "Date is required" has only its subject to tell what it is about.
  if (!path && TELLING_ALONE.test(subject)) {
    return false;
  }
  return /^[a-z]/i.test(subject) && isAnyField(subject);
}

function isField(subject: string, path: string): boolean {
  if (MARKED_LABEL.test(subject) || NUMBER.test(subject) || isNameOf(subject, path)) {
    return true;
  }
  const rest = subject.replace(QUOTED, '').replace(MODEL_PREFIX, '');
  return rest !== subject && (isAnyField(rest) || isNameOf(rest, path));
}
