import type { ApiError } from '../core/error/api-error';
import { reasonOfCode } from '../core/meaning/reasons/find-reason';
import { sortMessage } from '../core/meaning/rules/sort-message';
import { findCheck } from '../core/meaning/rules/find-check';
import { leadingName } from '../core/meaning/rules/subject';
import type { Catalog } from './catalog';
import { codeText } from './code-texts';
import { sentenceOf } from './error-sentence';
import { wordKitPart, type Part } from './kit-texts';
import { ifReadable, serverText } from './server-text';
import type { Text } from './text';
import { wordField } from './word-field';

/** A code that says no more than "the server crashed". */
const CRASH_CODE =
  /^http_|^-32603$|internal|unknown|unexpected|unhandled|exception|^(server.?)?error$/i;

export function wordTitle(catalog: Catalog, error: ApiError): Text {
  return appPart(catalog, error, 'title') ?? wordKitPart(catalog, error, 'title');
}

export function wordDescription(catalog: Catalog, error: ApiError): Text {
  return (
    appPart(catalog, error, 'description') ??
    serverDescription(catalog, error) ??
    wordKitPart(catalog, error, 'description')
  );
}

/** The server's sentence, where neither the description nor a validation message shows it. */
export function wordUnshownSentence(catalog: Catalog, error: ApiError): Text | undefined {
  const sentence = sentenceOf(error);
  if (!sentence) {
    return undefined;
  }
  const worded = serverText(catalog, error, sentence.text);
  return worded.text === wordDescription(catalog, error).text ? undefined : worded;
}

/** The app's text for the code, else for the reason. A bare string is a description. */
function appPart(catalog: Catalog, error: ApiError, part: Part): Text | undefined {
  const { code, reason, details } = error;
  const read = (...path: string[]) => catalog.appText('messages', path, { details });
  const textFor = (key: string) => read(key, part) ?? (part === 'title' ? undefined : read(key));
  return textFor(code) ?? (reason ? textFor(reason) : undefined);
}

/** The server's sentence, where it describes the error better than the kit can. */
function serverDescription(catalog: Catalog, error: ApiError): Text | undefined {
  const sorted = sentenceOf(error);
  if (!sorted) {
    return undefined;
  }
  const sentence = serverText(catalog, error, sorted.text);
  // `app_error` stands for any business rule, which only the server can explain.
  if (error.code === 'app_error' && sorted.sort !== 'stock') {
    return sentence;
  }
  if (!sorted.isFitForReader || isWithheld(error) || repeatsFields(error)) {
    return undefined;
  }
  if (sorted.sort === 'own' && isValidatorMessage(error, sorted.text)) {
    return wordField(catalog, error, { path: '', message: sorted.text });
  }
  const hasTranslation = sorted.sort === 'stock' || isCodeWorded(error, sentence);
  return hasTranslation ? ifReadable(catalog, sentence) : sentence;
}

/** Whether the sentence is a validator's stock one about a field that it names: "Name is required". */
function isValidatorMessage({ kind }: ApiError, message: string): boolean {
  const path = kind === 'invalid' ? leadingName(message) : undefined;
  if (!path) {
    return false;
  }
  const rule = findCheck({ path, message })?.rule;
  return rule !== undefined && rule !== 'invalid' && sortMessage({ path, message, rule }) !== 'own';
}

/** Whether the sentence is likely not meant for the reader, whatever it looks like. */
function isWithheld({ code, kind, status = 0, fields, reason }: ApiError): boolean {
  const known = codeText(code);
  if (known) {
    // Beside field errors, the sentence of a known code only sums them up.
    return known.hidesSentence ?? fields.length > 0;
  }
  const isCrash = kind === 'server' && status >= 500 && CRASH_CODE.test(code);
  return isCrash || reason === 'faulty_request';
}

/** Whether the sentence strings together the messages that are listed below it. */
function repeatsFields({ serverMessage = '', fields: [first] }: ApiError): boolean {
  return first !== undefined && first.message !== '' && serverMessage.includes(first.message);
}

/** Whether the kit has a text for the very code. It cannot stand in for a time or an amount. */
function isCodeWorded({ code, reason }: ApiError, sentence: Text): boolean {
  if (codeText(code)) {
    return true;
  }
  return reason !== undefined && reasonOfCode(code) === reason && !/\d/.test(sentence.text);
}
