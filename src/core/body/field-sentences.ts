import type { FoundIssue } from '../error/field-issue';

/** A way in which a validator names the field inside its sentence. */
interface FieldSentence {
  name: string;
  pattern: RegExp;
  read: (match: RegExpExecArray) => FoundIssue;
}

const FIELD_SENTENCES: readonly FieldSentence[] = [
  {
    name: 'Go validator',
    pattern:
      /^Key: '(?:\w+\.)?([^']+)' Error:Field validation for '[^']+' failed on the '([^']+)' tag$/,
    read: ([message, path = '', code]) => ({ path, message, code }),
  },
  {
    name: 'Fastify',
    pattern:
      /^(?:body|querystring|params|headers)((?:\/[^\s/]+)*) (must (?:have required property '([^']+)')?.*)$/,
    read: ([, pointer = '', message = '', missing]) => ({
      path: [...pointer.split('/'), missing].filter(Boolean).join('.'),
      message,
    }),
  },
];

const LISTED = /^(?:each value in |property )?([a-z][\w.]*) (?:must|should|has to|is not) /;

export function readFieldSentences(text: string): FoundIssue[] {
  return text.split(/\n|, (?=(?:body|querystring|params|headers)[/ ])/).flatMap((sentence) =>
    FIELD_SENTENCES.flatMap(({ pattern, read }) => {
      const match = pattern.exec(sentence);
      return match ? [read(match)] : [];
    }),
  );
}

export function findLeadingPath(sentence: string): string {
  return LISTED.exec(sentence)?.[1] ?? '';
}
