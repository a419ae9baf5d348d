import type { FoundIssue } from '../../error/field-issue';
import { joinPath } from './paths';

/** A way in which a validator names the field inside its sentence. */
interface FieldSentence {
  name: string;
  pattern: RegExp;
  read: (match: RegExpMatchArray) => FoundIssue;
}

/** Wordings that are a validator's wherever they stand. One text may hold several. */
const SURE_SENTENCES: readonly FieldSentence[] = [
  {
    name: "Go's validator, whose key starts with the name of the struct",
    pattern:
      /Key: '(?:\w+\.)?([^'\s]*)' Error: ?Field validation for '([^'\s]*)' failed on the '([^'\s]+)' tag/g,
    read: ([message, path, name = '', code]) => ({ path: path || name, message, code }),
  },
  {
    name: 'Fastify',
    pattern:
      /(?:^|, )(?:body|querystring|params|headers)([/.[][^\s,]*)? ((?:must|should) (?:have required property '([^'\s]+)')?.*?)(?=$|, (?:body|querystring|params|headers)\b)/gs,
    read: ([, pointer = '', message = '', missing]) => ({
      path: joinPath(pointer.replaceAll('/', '.').replace(/^\./, ''), missing),
      message,
    }),
  },
  {
    name: 'ozzo-validation, which joins its fields with semicolons',
    pattern:
      /(?:^|; )(?!error:|warning:)([a-z][\w.]{0,60}): ((?:must be|cannot be blank|the length must)[^;]{0,200}?)(?=; |\.$)/g,
    read: ([, path = '', message = '']) => ({ path, message }),
  },
  {
    name: "Mongoose, which lists its fields after the model's name",
    // Sticky, so that a field counts only in a list that has this opening.
    pattern: /(?:^\w+ validation failed: |, )([a-z_][\w.]{0,60}): (.+?)(?=$|, [\w.]{1,61}: )/gsy,
    read: ([, path = '', message = '']) => ({ path, message }),
  },
  {
    name: 'Sequelize, of a missing value',
    pattern: /notNull Violation: (\w+\.(\w+) cannot be null)/g,
    read: ([, message = '', path = '']) => ({ path, message }),
  },
  {
    name: 'Sequelize, of a failed check',
    pattern: /Validation error: (Validation (\w+) on (\w+) failed)/g,
    read: ([, message = '', code, path = '']) => ({ path, message, code }),
  },
];

/** Wordings that name a field only in a list of validation messages. */
const LISTED_SENTENCES: readonly FieldSentence[] = [
  {
    name: "class-validator's, with words before the field",
    pattern:
      /^((?:\w+\.)*)(?:each value in (?:nested property )?|(?:nested )?property )(\w+) (?:must|should) .*/s,
    read: ([message, parent = '', name = '']) => ({ path: parent + name, message }),
  },
  {
    name: 'the field as the subject (class-validator, Yup, Dropwizard)',
    pattern: /^([a-z_][\w.[\]]*) (?:must|should|may not|has to|is not|is (?:a )?required)\b.*/s,
    read: ([message, path = '']) => ({ path, message }),
  },
  {
    name: 'the field before a colon (Micronaut, Spring)',
    pattern: /^([a-z][\w.[\]]*) ?: (.+)/s,
    read: ([, path = '', message = '']) => ({ path, message }),
  },
];

/** Words that start a sentence in lower case and are no field. */
const NOT_A_FIELD =
  /^(?:you|we|it|this|that|there|they|one|something|request|error|warning|note|pq|sql)$/;

/** The messages in a text that is unmistakably a validator's. */
export function readValidatorText(text: string): FoundIssue[] {
  const matching = SURE_SENTENCES.filter(({ pattern }) => text.search(pattern) >= 0);
  const issues = matching.flatMap(({ pattern, read }) => Array.from(text.matchAll(pattern), read));
  // "body must not be empty" may be anybody's sentence.
  return issues.some(({ path }) => path) ? issues : [];
}

/** A sentence from a list of validation messages, if it names its field. */
export function readListedSentence(sentence: string): FoundIssue | undefined {
  for (const { pattern, read } of LISTED_SENTENCES) {
    const match = pattern.exec(sentence);
    if (match) {
      const issue = read(match);
      return NOT_A_FIELD.test(issue.path) ? undefined : issue;
    }
  }
  return undefined;
}
