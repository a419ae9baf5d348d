import type { ApiError } from '../core/api-error';
import { wasRedacted } from '../core/redact';
import type { Catalog } from './catalog';
import { codeText } from './code-texts';
import type { Text } from './look-up';
import { ifReadable, serverText } from './server-text';

type Part = 'title' | 'description';

export function wordTitle(catalog: Catalog, error: ApiError): Text {
  return appPart(catalog, error, 'title') ?? kitPart(catalog, error, 'title');
}

export function wordDescription(catalog: Catalog, error: ApiError): Text {
  const known = codeText(error.code);
  const sentence = showableSentence(catalog, error);
  const addsToCode = known?.broad && !error.fields.length;

  return (
    appPart(catalog, error, 'description') ??
    catalog.appText('messages', [error.code], { details: error.details }) ??
    (known ? ifReadable(catalog, addsToCode ? sentence : undefined) : sentence) ??
    kitPart(catalog, error, 'description')
  );
}

function appPart(catalog: Catalog, { code, details }: ApiError, part: Part) {
  return catalog.appText('messages', [code, part], { details });
}

function kitPart(catalog: Catalog, error: ApiError, part: Part): Text {
  const key = codeText(error.code)?.key ?? situationOf(error);
  return (
    (key && catalog.kitText(['codes', key, part])) ??
    catalog.kitText(['kinds', error.kind, part]) ??
    catalog.kitText(['kinds', 'unexpected', part])!
  );
}

/** A text that fits better than the kind's, going by what the error has to show. */
function situationOf({ kind, fields, formErrors, requestId }: ApiError) {
  if (fields.length || formErrors.length) return 'validation';
  if (kind === 'server' && requestId) return 'internal';
}

function showableSentence(catalog: Catalog, error: ApiError): Text | undefined {
  const { serverMessage, code, status = 0, fields, formErrors } = error;
  if (!serverMessage) return;

  // The sentence of a crash is an exception's message, and so is most that needed redaction.
  const isCrash = status >= 500 && code === `http_${status}`;
  const isInternal = code !== 'app_error' && (isCrash || wasRedacted(serverMessage));
  const isListed =
    formErrors.includes(serverMessage) || fields.some(({ message }) => message === serverMessage);
  return isInternal || isListed ? undefined : serverText(catalog, error, serverMessage);
}
