import { isRecord, isString } from '../../guards';
import { isCodeLike } from './codes';
import { measureOfName } from './field-words';
import { isCheck, rangeToCheck } from './ranges/to-check';
import { factsOf, measureOfSent, readSource, type Facts } from './read-source';
import { readStockSentence } from './stock-sentence';
import type { Bound, Check, Finding, Measure, Range } from './types';
import { toValidCheck } from './valid-check';

/** A field message, before redaction. It may come from damaged JSON. */
interface Evidence {
  path?: unknown;
  message?: unknown;
  code?: unknown;
  rule?: unknown;
  params?: unknown;
  source?: unknown;
}

const toText = (value: unknown) => (isString(value) ? value : '');

/** Which check of a field failed, and its limits. A rule that was given or stored is kept. */
export function findCheck(evidence: Evidence, readStock = readStockSentence): Check | undefined {
  const given = toValidCheck(evidence.rule, evidence.params);
  if (given?.params) {
    return given;
  }
  const found = readEvidence(evidence, readStock);
  if (given && given.rule !== found?.rule) {
    return given;
  }
  return found && toValidCheck(found.rule, found.params);
}

function readEvidence(evidence: Evidence, readStock: typeof readStockSentence): Check | undefined {
  const path = toText(evidence.path);
  const message = toText(evidence.message);
  const code = toText(evidence.code) || (isCodeLike(message) ? message : '');
  const facts = factsOf(isRecord(evidence.source) ? evidence.source : undefined);

  const coded = code ? readSource(code, facts) : undefined;
  const said = message === code ? undefined : readStock(message, path)?.finding;
  const finding = said && coded ? combine(said, coded) : (said ?? coded);
  if (!finding || isCheck(finding)) {
    return finding;
  }
  // With no unit, a sentence is about a number. A code such as `min` can be about anything.
  const measure = finding.measure ?? (said ? 'value' : measureOfSent(facts));
  const { lower, upper, isExact } = finding;
  return rangeToCheck({
    measure: measure === 'size' ? sizeOf(path, facts) : measure,
    lower,
    upper,
    isExact,
  });
}

/** A stock sentence tells the check more surely than a code. The body adds what it leaves out. */
function combine(said: Finding, coded: Finding): Finding {
  if (!isCheck(said)) {
    return isCheck(coded) ? said : combineRanges(said, coded);
  }
  if (said.rule === 'invalid') {
    return coded;
  }
  if (!isCheck(coded)) {
    const isVagueRange = !said.params && (said.rule === 'between' || said.rule === 'exactLength');
    return isVagueRange ? coded : said;
  }
  const hasLimits = Object.values(coded.params ?? {}).some(Boolean);
  return coded.rule === said.rule && hasLimits ? coded : said;
}

function combineRanges(said: Range, coded: Range): Range {
  // The body's number may be in kilobytes or in bytes.
  if (said.measure === 'bytes' && said.upper?.limit !== undefined) {
    return said;
  }
  const isUnsure = said.measure === undefined || said.measure === 'size';
  return {
    isExact: said.isExact,
    measure: isUnsure ? (coded.measure ?? said.measure) : said.measure,
    lower: said.lower && combineBounds(said.lower, coded.lower),
    upper: said.upper && combineBounds(said.upper, coded.upper),
  };
}

function combineBounds(said: Bound, coded: Bound | undefined): Bound {
  return coded?.limit === undefined || coded.limit === said.limit ? said : coded;
}

/** Whether a "size" or a "length" counts characters or items. */
function sizeOf(path: string, facts: Facts): Measure {
  return measureOfSent(facts) ?? (measureOfName(path) === 'items' ? 'items' : 'length');
}
