import { REDACTED } from '../../redaction/redact';
import { showsInternals } from '../sentences/technical';
import { isCodeLike } from './codes';
import { isCheck, rangeToCheck } from './ranges/to-check';
import { isMachineTalk, readStockSentence } from './stock-sentence';
import type { FieldRule } from './types';

/**
 * - `stock`: a fixed English phrase, fit for people, that says no more than its rule;
 * - `technical`: machine talk, a bare code, or nothing at all;
 * - `own`: the app's words, which nothing may replace.
 */
type MessageSort = 'stock' | 'technical' | 'own';

interface Message {
  path: string;
  message: string;
  code?: string;
  rule?: FieldRule;
}

/** What sort of message a field has. It needs only what an error's JSON holds. */
export function sortMessage({ path, message, code, rule }: Message): MessageSort {
  if (!message.trim() || message === code || message === REDACTED || isCodeLike(message)) {
    return 'technical';
  }
  const stock = readStockSentence(message, path);
  if (!stock) {
    return showsInternals(message) ? 'technical' : 'own';
  }
  const said = isCheck(stock.finding) ? stock.finding : rangeToCheck(stock.finding);
  if (!said) {
    return 'own';
  }
  // "Invalid value" is of no use where the body tells which check failed.
  const saysLess = said.rule === 'invalid' && rule !== undefined && rule !== 'invalid';
  return saysLess || isMachineTalk(message, stock) ? 'technical' : 'stock';
}
