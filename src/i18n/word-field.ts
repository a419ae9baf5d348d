import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import { isCodeLike } from '../core/meaning/rules/codes';
import { findCheck } from '../core/meaning/rules/find-check';
import { sortMessage } from '../core/meaning/rules/sort-message';
import type { Check, FieldRule } from '../core/meaning/rules/types';
import type { Catalog } from './catalog';
import { ENGLISH } from './language-tags';
import { ifReadable, serverText } from './server-text';
import { shorten } from './shorten';
import { joinTexts, type Text, type Values } from './text';
import { countOf, wordFormFault, wordRule } from './word-field-rule';

/** Rules whose texts point at "this", which a message about the whole form does not have. */
const POINTING_RULES: ReadonlySet<FieldRule> = new Set(['invalid', 'notAllowed', 'format', 'text']);

/** What the reader sees for one validation message. `docs/rules.md` tells which text wins. */
export function wordField(catalog: Catalog, error: ApiError, issue: FieldIssue): Text {
  const { path, message } = issue;
  // A message about the whole form is kept as a bare text, with no rule.
  const check = findCheck(issue);
  const values: Values = { details: error.details, params: check?.params, count: countOf(check) };
  const appText = (key?: string) =>
    key ? catalog.appText('fieldMessages', [key], values) : undefined;

  const forCode = appText(issue.code ?? (isCodeLike(message) ? message : undefined));
  if (forCode) {
    return forCode;
  }

  const sort = sortMessage({ ...issue, rule: check?.rule });
  if (sort === 'own') {
    const sentence = serverText(catalog, error, message);
    if (!check || ifReadable(catalog, sentence)) {
      return sentence;
    }
    return joinTexts(appText(check.rule) ?? wordRule(catalog, check), sentence);
  }

  const forRule = appText(check?.rule);
  if (forRule) {
    return forRule;
  }
  // A stock sentence is English, whatever language the server claims.
  if (sort === 'stock' && catalog.canRead(ENGLISH)) {
    return { text: shorten(message), lang: ENGLISH };
  }
  const known: Check = check ?? { rule: 'invalid' };
  return !path && POINTING_RULES.has(known.rule)
    ? wordFormFault(catalog)
    : wordRule(catalog, known);
}
