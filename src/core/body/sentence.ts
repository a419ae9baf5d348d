import { isText } from '../guards';
import { isSecretName } from '../redaction/secret-names';
import { isOneOf, KEYS } from './keys';
import { findText, type Member } from './members';
import { isProse, isSentence } from './text/sorts';

/** A framework's heading, such as "Shop Server Error", above the app's own sentence. */
const HEADING = /^(?:\w+ server error|invalid request (?:body|payload)|fail|failed|failure)$/i;

/** An object as Java prints it: `Problem[title='Taken', status=400]`. */
const PRINTED_OBJECT = /[a-z]\[\w{1,40}=/;

const SENTENCE_END = /\p{L}["')]?[.!?。！？]$/u;
/** Three words, or a run of a script that is written without spaces. */
const SEVERAL_WORDS = /\p{L} \p{L}+,? \p{L}|[\u0e00-\u0e7f\u3040-\u9fff\uac00-\ud7af]{3}/u;

/** The server's sentence, under one of the usual keys. */
export function findSentence(
  members: readonly Member[],
  code?: string,
): Member<string> | undefined {
  const names = [...KEYS.sentence, 'errors', 'details'];
  const isCandidate = (text: string) => text !== code && isSentence(text);
  const isLastResort = (text: string) => HEADING.test(text) || PRINTED_OBJECT.test(text);
  return (
    findText(members, names, (text) => isCandidate(text) && !isLastResort(text)) ??
    findText(members, names, isCandidate)
  );
}

function mayHoldMessage({ key, name }: Member): boolean {
  return !isOneOf(name, KEYS.echo) && !isOneOf(name, KEYS.technical) && !isSecretName(key);
}

/**
 * Prose under a key that the kit does not know. Beside a code, it must end as a sentence does,
 * since a few words there are more often the name of something.
 */
export function findOtherProse(
  members: readonly Member[],
  code?: string,
): Member<string> | undefined {
  const candidates = members.filter((member): member is Member<string> => {
    const { value } = member;
    return isText(value) && isProse(value) && isSentence(value) && mayHoldMessage(member);
  });
  const sentence = candidates.find(({ value }) => SENTENCE_END.test(value));
  if (sentence || code) {
    return sentence;
  }
  return candidates.find(({ value }) => SEVERAL_WORDS.test(value));
}
