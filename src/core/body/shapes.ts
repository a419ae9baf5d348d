import { isBoolean, isList, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { decodeBody } from './decode';
import { isMessageListName, isWrapperName, KEYS } from './keys';
import { findMember, findText, membersOf } from './members';
import { isErrorStatus, isRefusal } from './statuses';
import { isProse, isToken } from './text/sorts';

/** A body whose error is not where the reader looks for one. */
export interface BodyShape {
  name: string;
  /** The body as an ordinary envelope, or `undefined` if it has another shape. */
  rewrite: (body: UnknownRecord, status: number) => UnknownRecord | undefined;
}

const INVALID_PARAMS = -32602;
const RESULT_KEYS = ['headers', 'multiValueHeaders', 'cookies', 'isBase64Encoded'];
const ERROR_ENDING = /([a-z\d])(?:Error|_error)$/;

function isFieldAndMessage(item: unknown): item is [string, string] {
  return (
    isList(item) && item.length === 2 && isToken(item[0]) && !isProse(item[0]) && isProse(item[1])
  );
}

export function recordsIn(value: unknown): UnknownRecord[] {
  return isList(value) ? value.filter(isRecord) : [];
}

function statesFailure(object: UnknownRecord): boolean {
  const inner = isRecord(object.meta) ? object.meta : object;
  const isFailure = (value: unknown): value is unknown =>
    isErrorStatus(value) || value === 'failure';
  return !!findMember(membersOf(inner), KEYS.status, isFailure);
}

function holdsError(payload: UnknownRecord): boolean {
  const members = membersOf(payload);
  const hasList = members.some(
    ({ name, value }) => name.endsWith('errors') && recordsIn(value).length > 0,
  );
  return hasList || !!findText(members, ['message']);
}

/** Shapes that many back ends share. Each is tried once, on the result of those before it. */
export const BODY_SHAPES: readonly BodyShape[] = [
  {
    name: "a function's whole result, with the body as JSON text (AWS Lambda)",
    rewrite({ statusCode, body, ...others }) {
      // Beside a message, `body` is an echo of the request.
      const isResult =
        isErrorStatus(statusCode) && Object.keys(others).every((key) => RESULT_KEYS.includes(key));
      const inner = isResult && isString(body) ? decodeBody(body) : undefined;
      return isRecord(inner) ? { statusCode, ...inner } : undefined;
    },
  },
  {
    name: "a GraphQL result whose errors have a path alone, like a validator's",
    rewrite(body, status) {
      const isResult = Object.keys(body).every((key) =>
        ['data', 'errors', 'extensions'].includes(key),
      );
      const errors = recordsIn(body.errors);
      if (
        !isResult ||
        !('data' in body) ||
        !errors[0]?.path ||
        errors[0].extensions ||
        [400, 422].includes(status)
      ) {
        return undefined;
      }
      return {
        ...body,
        errors: errors.map((error) => ({ ...error, extensions: error.extensions ?? {} })),
      };
    },
  },
  {
    name: "a GraphQL mutation's payload that holds its own errors (Saleor, Shopify, Vendure)",
    rewrite({ data, ...others }, status) {
      const isResult = Object.keys(others).every((key) => key === 'extensions');
      if (!isResult || status >= 400 || !isRecord(data)) {
        return undefined;
      }
      const payload = Object.values(data).filter(isRecord).find(holdsError);
      // The other objects in a payload are the app's own data.
      return (
        payload &&
        Object.fromEntries(Object.entries(payload).filter(([, value]) => !isRecord(value)))
      );
    },
  },
  {
    name: 'an envelope under a name of its own (Nextcloud, OpenStack)',
    rewrite(body, status) {
      const members = membersOf(body);
      const [only, another] = members.filter(({ value }) => isRecord(value));
      if (!only || another || isWrapperName(only.name) || isMessageListName(only.name)) {
        return undefined;
      }
      if (
        members.some(({ name, value }) => isList(value) || (isText(value) && name !== 'status'))
      ) {
        return undefined;
      }
      const inner = only.value as UnknownRecord;
      // In a refusal of the input, `{ email: { message } }` is a field.
      const statesSentence =
        !isRefusal(status) && !!findText(membersOf(inner), KEYS.nestedSentence);
      return statesSentence || statesFailure(inner) ? inner : undefined;
    },
  },
  {
    name: 'errors as pairs of a key and a value (.NET)',
    rewrite({ errors, ...others }) {
      const isPair = (item: UnknownRecord) =>
        Object.keys(item).join().toLowerCase() === 'key,value';
      const pairs = recordsIn(errors)
        .filter(isPair)
        .map((pair) => Object.values(pair));
      const located = pairs.map(([field, messages]) => ({ field, messages }));
      return located.length > 0 ? { ...others, errors: located } : undefined;
    },
  },
  {
    name: 'errors as lists of a field and its message',
    rewrite({ errors, ...others }) {
      if (!isList(errors) || !errors.every(isFieldAndMessage)) {
        return undefined;
      }
      return { ...others, errors: errors.map(([field, message]) => ({ field, message })) };
    },
  },
  {
    name: 'a member for each field, named like `emailError`',
    rewrite(body, status) {
      const entries = Object.entries(body).filter(([, value]) => !isBoolean(value));
      // One alone may as well be a `serverError`.
      const isForm = entries.length > 1 && entries.every(([key]) => ERROR_ENDING.test(key));
      if (!isForm || !isRefusal(status)) {
        return undefined;
      }
      const fields = entries.map(
        ([key, value]) => [key.replace(ERROR_ENDING, '$1'), value] as const,
      );
      return { errors: Object.fromEntries(fields) };
    },
  },
  {
    name: 'refused parameters, with the cause in `data` (JSON-RPC)',
    rewrite({ error, ...others }) {
      if (!isRecord(error) || error.code !== INVALID_PARAMS || !isProse(error.data)) {
        return undefined;
      }
      return { ...others, error: { ...error, message: error.data } };
    },
  },
];
