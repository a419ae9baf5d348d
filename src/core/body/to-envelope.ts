import { isList, isRecord, isString, type UnknownRecord } from '../guards';
import { UnusableBodyError } from '../limits';
import { PRODUCT_SHAPES } from './product-shapes';
import { BODY_SHAPES } from './shapes';

const MAX_SENTENCE_LENGTH = 1000;
const JSON_START = /^[[\s]*\{(?!\{)|^\["|\{\s*"/;
const JSON_END = /[\]}]$/;
const MARKUP = /^<[^]*(?:>$|<\/)/;
const BINARY_DATA = /[^\t-\uffff]/;

function fromText(text: string): UnknownRecord {
  if (JSON_START.test(text)) {
    throw new UnusableBodyError(JSON_END.test(text) ? 'not_json' : 'cut_off');
  }
  if (text.length > MAX_SENTENCE_LENGTH || MARKUP.test(text) || BINARY_DATA.test(text)) {
    throw new UnusableBodyError('not_json');
  }
  return { message: text };
}

/** Of a batch of calls, the first that failed speaks for the response. */
function fromList(list: unknown[]): UnknownRecord {
  const hasFailed = ({ error, errors, data }: UnknownRecord) =>
    isRecord(error) || (data !== undefined && isList(errors));
  return list.filter(isRecord).find(hasFailed) ?? { errors: list };
}

/** Gives any body the shape of an envelope. It throws for text that is no sentence. */
export function toEnvelope(body: unknown, status: number): UnknownRecord {
  if (isString(body)) {
    return fromText(body);
  }
  const object = isList(body) ? fromList(body) : body;
  if (!isRecord(object)) {
    return {};
  }
  return [...BODY_SHAPES, ...PRODUCT_SHAPES].reduce(
    (envelope, { rewrite }) => rewrite(envelope, status) ?? envelope,
    object,
  );
}
