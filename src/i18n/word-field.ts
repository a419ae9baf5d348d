import type english from '../../locales/en.json';
import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import type { Catalog } from './catalog';
import type { Text } from './text';
import { ifReadable, serverText } from './server-text';

type FieldKey = keyof typeof english.fields;

// Validators spell one fault in many ways: `too_short`, `minLength`, `string.min`. Each pattern is
// tried on the code in snake case, and the first that matches wins.
const FIELD_CODES: [FieldKey, RegExp][] = [
  ['required', /(^|_)(required|missing|blank|empty|null)(_|$)/],
  ['tooShort', /too_short|min_length|string_min/],
  ['tooLong', /too_long|max_length|string_max/],
  ['tooSmall', /too_(small|low)|greater_than|(^|_)min(imum|_value)?$/],
  ['tooBig', /too_(big|large|high)|less_than|(^|_)max(imum|_value)?$/],
  ['taken', /taken|unique|duplicate|already_exists/],
  ['email', /(^|_)email$/],
  ['url', /(^|_)ur[il](_parsing)?$/],
  ['number', /(^|_)(number|numeric|integer|int|float)(_parsing)?$/],
  ['date', /(^|_)date(time)?(_parsing)?$/],
  ['choice', /choice|enum|inclusion|one_of/],
  ['format', /format|pattern|regex/],
  ['mismatch', /confirmation|^(password_)?mismatch/],
  ['invalid', /^invalid(_value)?$/],
];

export function wordField(catalog: Catalog, error: ApiError, issue: FieldIssue): Text {
  const { code = '', message } = issue;
  // Where the server sent only a code, `message` repeats it. That is no sentence.
  const sentence = message && message !== code ? serverText(catalog, error, message) : undefined;
  if (!code && sentence) return sentence;

  return (
    catalog.appText('fieldMessages', [code], { details: error.details }) ??
    ifReadable(catalog, sentence) ??
    kitFieldText(catalog, code) ??
    sentence ??
    catalog.kitText(['fields', 'invalid'])!
  );
}

function kitFieldText(catalog: Catalog, code: string) {
  const snakeCase = code.replace(/([a-z])([A-Z])|[.\s-]/g, '$1_$2').toLowerCase();
  const [key] = FIELD_CODES.find(([, pattern]) => pattern.test(snakeCase)) ?? [];
  return key && catalog.kitText(['fields', key]);
}
