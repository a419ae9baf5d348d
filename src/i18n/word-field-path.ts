import type { ApiError } from '../core/error/api-error';
import { wordsOf } from '../core/meaning/rules/field-words';
import type { Catalog } from './catalog';
import { serverText } from './server-text';
import type { Text } from './text';

const INDEX = /^\d{1,5}$/;
/** With five digits or more, it is an id. */
const IDENTIFIER = /^(?!(?:\D*\d){5})[\p{L}_$][\p{L}\d_$-]*$/u;
const ACRONYMS = new Set([
  'api',
  'bic',
  'cvc',
  'cvv',
  'iban',
  'id',
  'ip',
  'isbn',
  'sku',
  'url',
  'vat',
]);

/** No field's name is longer. Such a part of a path is data, and stays as it is. */
const MAX_NAME_LENGTH = 100;

/** The app's name for a field, else its path made readable. */
export function wordPath(catalog: Catalog, error: ApiError, path: string): Text {
  return appName(catalog, path) ?? serverText(catalog, error, toReadablePath(path));
}

/** The app's name for the very path, else for the same field of any row: `items.*.qty`. */
function appName(catalog: Catalog, path: string): Text | undefined {
  const exact = catalog.appText('fieldNames', [path]);
  const segments = path.split('.');
  const index = segments.filter((segment) => INDEX.test(segment)).at(-1);
  if (exact || index === undefined) {
    return exact;
  }
  const anyRow = segments.map((segment) => (INDEX.test(segment) ? '*' : segment)).join('.');
  return catalog.appText('fieldNames', [anyRow], { row: Number(index) + 1 });
}

/** `billing_address.postalCode` is "Billing address, postal code". Rows count from 1. */
function toReadablePath(path: string): string {
  const parts = path.split('.').map((segment, position) => {
    if (INDEX.test(segment)) {
      return ` ${Number(segment) + 1}`;
    }
    const name = toReadableName(segment);
    return `, ${position === 0 && name !== undefined ? capitalize(name) : (name ?? segment)}`;
  });
  return parts.join('').replace(/^,? /, '');
}

function toReadableName(segment: string): string | undefined {
  if (segment.length > MAX_NAME_LENGTH || !IDENTIFIER.test(segment)) {
    return undefined;
  }
  // Rails nests a record under `address_attributes`.
  const words = wordsOf(segment.replace(/_attributes$/, ''));
  return words.map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word)).join(' ') || segment;
}

const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
