import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import { isCodeLike } from '../core/meaning/rules/codes';
import { findCheck } from '../core/meaning/rules/find-check';
import { sortMessage } from '../core/meaning/rules/sort-message';
import { leadingName } from '../core/meaning/rules/subject';
import type { Check, FieldRule } from '../core/meaning/rules/types';
import type { Catalog } from './catalog';
import { wordRepeatedReason } from './kit-texts';
import { ENGLISH } from './language-tags';
import { ifReadable, serverText } from './server-text';
import { shorten } from './shorten';
import { joinTexts, type Text, type Values } from './text';
import { wordPath } from './word-field-path';
import { countOf, wordFormFault, wordRule } from './word-field-rule';

/** Rules whose texts point at "this", which a message about the whole form does not have. */
const POINTING_RULES: ReadonlySet<FieldRule> = new Set(['invalid', 'notAllowed', 'format', 'text']);

/** What pydantic puts before the app's own sentence. */
const VALIDATOR_HEADING = /^(?:Value error|Assertion failed), (?=\S)/;

/** What the reader sees for one validation message. `docs/rules.md` tells which text wins. */
export function wordField(catalog: Catalog, error: ApiError, issue: FieldIssue): Text {
  const { message } = issue;
  const name = issue.path ? undefined : leadingName(message);
  const path = name ?? issue.path;
  // A message about the whole form is kept as a bare text, so its rule is found here.
  const check = findCheck({ ...issue, path });
  const values: Values = { details: error.details, params: check?.params, count: countOf(check) };
  const appText = (key: string | undefined) =>
    key ? catalog.appText('fieldMessages', [key], values) : undefined;

  const forCode = appText(issue.code ?? (isCodeLike(message) ? message : undefined));
  if (forCode) {
    return forCode;
  }

  // "These credentials do not match our records" is stock too, though of no rule.
  const forReason = wordRepeatedReason(catalog, error, message);
  const saysReasonOnly = !check || error.reason === 'wrong_credentials';
  if (forReason && saysReasonOnly && !catalog.canRead(ENGLISH)) {
    return forReason;
  }

  const sort = sortMessage({ ...issue, path, rule: check?.rule });
  if (sort === 'own') {
    const sentence = serverText(catalog, error, message.replace(VALIDATOR_HEADING, ''));
    if (!check || ifReadable(catalog, sentence)) {
      return sentence;
    }
    return joinTexts(appText(check.rule) ?? wordRule(catalog, check), sentence);
  }

  const forRule = appText(check?.rule);
  // A stock sentence is English, whatever language the server claims.
  if (!forRule && sort === 'stock' && catalog.canRead(ENGLISH)) {
    return { text: shorten(message), lang: ENGLISH };
  }
  const text = forRule ?? kitText(catalog, path, check);
  if (!name) {
    return text;
  }
  // Only the sentence told which field is meant, so what replaces it must too.
  const label = wordPath(catalog, error, name);
  return joinTexts({ ...label, text: `${label.text}:` }, text);
}

function kitText(catalog: Catalog, path: string, check: Check = { rule: 'invalid' }): Text {
  const hasNothingToPointAt = !path && POINTING_RULES.has(check.rule);
  return hasNothingToPointAt ? wordFormFault(catalog) : wordRule(catalog, check);
}
