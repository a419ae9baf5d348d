import type { ApiError } from '../core/error/api-error';
import { wasRedacted } from '../core/redaction/redact';
import type { Catalog } from './catalog';
import { codeText } from './code-texts';
import type { Text } from './text';
import { ifReadable, serverText } from './server-text';

type Part = 'title' | 'description';

export function wordTitle(catalog: Catalog, error: ApiError): Text {
  return appPart(catalog, error, 'title') ?? kitPart(catalog, error, 'title');
}

export function wordDescription(catalog: Catalog, error: ApiError): Text {
  return (
    appPart(catalog, error, 'description') ??
    appPart(catalog, error) ??
    serverDescription(catalog, error) ??
    kitPart(catalog, error, 'description')
  );
}

/** The server's sentence, where neither the description nor a validation message shows it. */
export function wordUnshownSentence(catalog: Catalog, error: ApiError): Text | undefined {
  const sentence = unlistedSentence(catalog, error);
  return sentence && sentence.text !== wordDescription(catalog, error).text ? sentence : undefined;
}

/** With no part, the app's text where that is a bare string. */
function appPart(catalog: Catalog, { code, details }: ApiError, ...part: Part[]) {
  return catalog.appText('messages', [code, ...part], { details });
}

function kitPart(catalog: Catalog, error: ApiError, part: Part): Text {
  const key = codeText(error.code)?.key ?? situationOf(error);
  return (
    (key && catalog.kitText(['codes', key, part])) ?? catalog.kitText(['kinds', error.kind, part])!
  );
}

/** A text that fits better than the kind's, going by what the error has to show. */
function situationOf({ kind, fields, formErrors, requestId }: ApiError) {
  if (fields.length || formErrors.length) return 'validation';
  if (kind === 'server' && requestId) return 'internal';
}

/** The server's sentence, where it describes the error better than the kit can. */
function serverDescription(catalog: Catalog, error: ApiError): Text | undefined {
  const { serverMessage = '', code, status = 0, fields } = error;
  const known = codeText(code);
  if (known && (!known.broad || fields.length)) return;

  // The sentence of a crash is an exception's message, and so is most that needed redaction.
  const isCrash = status >= 500 && code === `http_${status}`;
  if (code !== 'app_error' && (isCrash || wasRedacted(serverMessage))) return;

  const sentence = unlistedSentence(catalog, error);
  return known ? ifReadable(catalog, sentence) : sentence;
}

/** The server's sentence, unless it is one of the validation messages. */
function unlistedSentence(catalog: Catalog, error: ApiError): Text | undefined {
  const { serverMessage, fields, formErrors } = error;
  if (!serverMessage || formErrors.includes(serverMessage)) return;
  if (fields.some(({ message }) => message === serverMessage)) return;
  return serverText(catalog, error, serverMessage);
}
