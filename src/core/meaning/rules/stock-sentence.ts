import { readCode } from './codes';
import { isNameOf, isTwinOf, measureOfName } from './field-words';
import { toNumber } from './limits';
import { MACHINE_PHRASINGS, MACHINE_SIGNS } from './phrasings/machine';
import { choiceOf, readList } from './options';
import { entriesFor } from './pattern-table';
import type { Phrasing } from './phrasings/phrasing';
import { SHAPE_PHRASINGS } from './phrasings/shape';
import { STANDING_PHRASINGS } from './phrasings/standing';
import { toPlainSentence } from './plain-sentence';
import { isCheck } from './ranges/to-check';
import { readRange } from './ranges/read-range';
import { statementsOf } from './subject';
import type { Finding } from './types';
import { ruleOfKind } from './value-kinds';

/** A sentence that says no more than which check failed. Every one is English. */
interface StockSentence {
  finding: Finding;
  /** Whether it is one that only a validator writes. */
  isMachinePhrasing: boolean;
}

/** "Expected string, received undefined" is how many validators say "required". */
const NOTHING_RECEIVED =
  /\b(received|actual|was|got):? `?(undefined|null|missing|nothing)`?\)?\.?$/;

const standingFor = /* @__PURE__ */ entriesFor(STANDING_PHRASINGS);
const shapeFor = /* @__PURE__ */ entriesFor(SHAPE_PHRASINGS);
const machineFor = /* @__PURE__ */ entriesFor(MACHINE_PHRASINGS);

/** "items.2.qty is required" */
const NAMES_ROW = /\D[.[]\d/;
const ROW = /\.\d+(?=\.|$)/g;

/** A `readStockSentence` for the messages of one body, whose rows all fail in the same few ways. */
export function createListReader(): typeof readStockSentence {
  const known = new Map<string, StockSentence | undefined>();
  return (message, path) => {
    const field = NAMES_ROW.test(message) ? path : path.replace(ROW, '');
    const key = `${field.length} ${field}${message}`;
    if (!known.has(key)) {
      known.set(key, readStockSentence(message, path));
    }
    return known.get(key);
  };
}

/** What a stock sentence says, or `undefined` for the app's own. */
export function readStockSentence(message: string, path: string): StockSentence | undefined {
  const sentence = toPlainSentence(message);
  const stock = sentence ? readPlainSentence(sentence, path) : undefined;
  if (stock && NOTHING_RECEIVED.test(message)) {
    return { finding: { rule: 'required' }, isMachinePhrasing: true };
  }
  return stock;
}

/** Whether a stock sentence was written for a programmer. */
export function isMachineTalk(message: string, stock: StockSentence): boolean {
  return stock.isMachinePhrasing || MACHINE_SIGNS.some(({ pattern }) => pattern.test(message));
}

function readPlainSentence(sentence: string, path: string): StockSentence | undefined {
  const statements = statementsOf(sentence, path);
  // A subject such as "String" tells what is measured, so it stays. A name such as "size" does not.
  const ranged = statements.filter(({ isNamed }) => isNamed).map(({ predicate }) => predicate);
  const predicates = statements.map(({ predicate }) => predicate);
  const wordings = [sentence, ...predicates];

  const finding =
    firstOf(new Set([...ranged, ...wordings]), readRange) ??
    firstOf(wordings, (text) => match(standingFor(text), text, path)) ??
    firstOf(wordings, (text) => match(shapeFor(text), text, path));
  if (finding) {
    return { finding, isMachinePhrasing: false };
  }
  const technical = firstOf(wordings, (text) => match(machineFor(text), text, path));
  return technical && { finding: technical, isMachinePhrasing: true };
}

function firstOf<Item>(items: Iterable<Item>, read: (item: Item) => Finding | undefined) {
  for (const item of items) {
    const finding = read(item);
    if (finding) {
      return finding;
    }
  }
  return undefined;
}

function match(phrasings: readonly Phrasing[], text: string, path: string) {
  return firstOf(phrasings, (phrasing) => {
    const found = phrasing.pattern.exec(text);
    return found ? readGroups(phrasing, found.groups ?? {}, path) : undefined;
  });
}

function readGroups(
  { rule, params }: Phrasing,
  { name, twin, kind, code, options, types, step }: Partial<Record<string, string>>,
  path: string,
): Finding | undefined {
  if (name && !isNameOf(name, path)) {
    return undefined;
  }
  if (twin && !isTwinOf(twin, path)) {
    return undefined;
  }
  if (kind) {
    return readKind(kind, path);
  }
  if (code) {
    return readNamedCheck(code, path);
  }
  if (options) {
    const listed = readList(options);
    return listed && choiceOf(listed);
  }
  if (types) {
    const listed = readList(types.replace(/^ /, ': '));
    return listed && { rule, params: { types: listed } };
  }
  if (step) {
    const number = toNumber(step.replace(/["'`]/g, ''));
    return number ? { rule, params: { step: number } } : undefined;
  }
  return { rule, params };
}

/** "Enter a valid coupon" says only that the coupon is invalid. */
function readKind(kind: string, path: string): Finding | undefined {
  const rule = ruleOfKind(kind);
  if (rule) {
    return { rule };
  }
  return isNameOf(kind.replace(/\bvalid /i, ''), path) ? { rule: 'invalid' } : undefined;
}

/** One name, such as `gt`, serves for numbers and dates alike. */
function readNamedCheck(code: string, path: string): Finding {
  const finding = readCode(code) ?? { rule: 'invalid' };
  if (isCheck(finding) || finding.measure || measureOfName(path) !== 'date') {
    return finding;
  }
  return { ...finding, measure: 'date' };
}
