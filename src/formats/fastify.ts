import type { ErrorFormat, FieldIssue } from '../core/error/types';
import { textAt } from './lookup';
import { sortByPath } from './sort-by-path';

/** "body/items/1/qty must be >= 1", or "body must have required property 'name'" */
const SCHEMA_ERROR = /^\w+((?:\/[^\s/]+)*) (must (?:have required property '([^']+)')?.*)$/;

function toIssue(sentence: string): FieldIssue {
  const [, pointer = '', message = sentence, missing] = SCHEMA_ERROR.exec(sentence) ?? [];
  return { path: [...pointer.split('/'), missing].filter(Boolean).join('.'), message };
}

/** Fastify's schema validation, which names the fields in its sentence alone. */
export const fastifyFormat: ErrorFormat = ({ body }) => {
  if (textAt(body, 'code') !== 'FST_ERR_VALIDATION') return undefined;
  const sentences = textAt(body, 'message')?.split(/, (?=(?:body|querystring|params|headers)[/ ])/);
  return sentences && sortByPath(sentences.map(toIssue));
};
