import type { FoundIssue } from '../error/field-issue';
import type { Reading } from '../error/types';
import {
  attempt,
  isList,
  isNumber,
  isRecord,
  isString,
  isText,
  type UnknownRecord,
} from '../guards';
import { snapshot } from '../snapshot';
import { hideQuotedValues } from './quoted-values';
import { REDACTED } from './redact';
import { isSecretName } from './secret-names';

/** Where validators echo a value, in an error or one level down. Symfony's key is `{{ value }}`. */
const VALUE_KEY =
  /^(?:\{\{ )?(?:input|(?:rejected|original|attempted|invalid)?_?value)(?: \}\})?$/i;

/** Poor passwords that are also the words of a message about one. */
const MESSAGE_WORDS =
  /^(?:password|secret|token|short|long|weak|common|simple|wrong|invalid|required)$/i;

/** A shorter value would be found in any sentence. In quotes, it is removed all the same. */
const MIN_VALUE_LENGTH = 4;
/** Each value is looked for in every text, so thousands would take quadratic time. */
const MAX_VALUES = 20;

/** One of several values, as in `pin.0`, or one of Symfony's two inputs for a password. */
const PART_OF_A_FIELD = /\.(?:\d+|first|second|value)$/;

function isSecretField(issue: unknown): issue is FoundIssue {
  if (!isRecord(issue) || !isString(issue.path) || !isString(issue.message)) {
    return false;
  }
  const path = issue.path.replace(PART_OF_A_FIELD, '');
  return isSecretName(path.slice(path.lastIndexOf('.') + 1)) || path.endsWith('card.number');
}

function findValues(source: UnknownRecord = {}): string[] {
  return [source, ...Object.values(source).filter(isRecord)]
    .flatMap((holder) => Object.entries(holder))
    .filter(([key, value]) => VALUE_KEY.test(key) && (isText(value) || isNumber(value)))
    .map(([, value]) => String(value).replace(/^"(.+)"$/, '$1'))
    .filter((value) => value.length >= MIN_VALUE_LENGTH && !MESSAGE_WORDS.test(value));
}

function hideValues(text: string, values: readonly string[]): string {
  return values.reduce((rest, value) => {
    // A plain word must stand alone: "pass" is no part of "password".
    const isWord = /^[a-z]{1,20}$/i.test(value);
    return rest.replaceAll(isWord ? new RegExp(`\\b${value}\\b`, 'g') : value, REDACTED);
  }, text);
}

/**
 * Takes the values of secret fields out of a reading: those that the body echoes, from every text,
 * and those that a field's message quotes, from that message and wherever it is repeated.
 */
export function hideSecretFields<Known extends Reading>(reading: Known): Known {
  const secretFields = new Set(isList(reading.fields) ? reading.fields.filter(isSecretField) : []);
  if (secretFields.size === 0) {
    return reading;
  }
  const first = [...secretFields].slice(0, MAX_VALUES);
  const echoed = new Set(first.flatMap(({ source }) => findValues(source)));
  const values = [...echoed].slice(0, MAX_VALUES);
  const hideInField = ({ message, path }: FoundIssue) =>
    hideQuotedValues(hideValues(message, values), path);
  const rewordings = first
    .map((issue) => [issue.message, hideInField(issue)] as const)
    .filter(([sent, safe]) => sent !== safe);

  if (values.length === 0 && secretFields.size === first.length && rewordings.length === 0) {
    return reading;
  }

  function hide<Value>(text: Value): Value | string {
    if (!isString(text)) {
      return text;
    }
    const reworded = rewordings.reduce<string>(
      (rest, [sent, safe]) => rest.replaceAll(sent, () => safe),
      text,
    );
    return hideValues(reworded, values);
  }

  const hideInIssue = (issue: FoundIssue) =>
    isRecord(issue)
      ? { ...issue, message: secretFields.has(issue) ? hideInField(issue) : hide(issue.message) }
      : issue;

  return {
    ...reading,
    serverMessage: hide(reading.serverMessage),
    fields: reading.fields?.map(hideInIssue),
    formErrors: [reading.formErrors ?? []].flat().map(hide),
    details: attempt(() => snapshot(reading.details, { reviseText: hide })),
  };
}
