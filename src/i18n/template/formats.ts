import { attempt } from '../../core/guards';
import { ownMember } from './own-member';

type Options = Record<string, string | number | boolean>;

interface Format {
  /** The option that a lone argument stands for, as in `currency(EUR)`. */
  shorthand?: string;
  apply: (value: never, locale: string, options: Options) => string;
}

/** i18next's built-in formats. */
const FORMATS: Record<string, Format> = {
  number: {
    apply: (value: number, locale, options) => new Intl.NumberFormat(locale, options).format(value),
  },
  currency: {
    shorthand: 'currency',
    apply: (value: number, locale, options) =>
      new Intl.NumberFormat(locale, { ...options, style: 'currency' }).format(value),
  },
  datetime: {
    apply: (value: number, locale, options) =>
      new Intl.DateTimeFormat(locale, options).format(value),
  },
  relativetime: {
    shorthand: 'range',
    apply: (value: number, locale, options) => {
      const unit = (options.range || 'day') as Intl.RelativeTimeFormatUnit;
      return new Intl.RelativeTimeFormat(locale, options).format(value, unit);
    },
  },
  list: {
    apply: (value: string[], locale, options) => new Intl.ListFormat(locale, options).format(value),
  },
};

/** A format's name and what it has in brackets: `number(minimumFractionDigits: 2)`. */
const CALL = /(\w+)\s*(?:\(([^()]*)\))?/g;

/**
 * Puts a value through formats written as i18next does. One that is unknown, or that does not fit
 * the value, leaves it as it is.
 */
export function applyFormats(value: unknown, calls: string, locale: string): unknown {
  let result = value;
  for (const [, name = '', argument = ''] of calls.matchAll(CALL)) {
    const format = ownMember(FORMATS, name.toLowerCase()) as Format | undefined;
    const formatted = attempt(() =>
      format?.apply(result as never, locale, readOptions(argument, format)),
    );
    result = formatted ?? result;
  }
  return result;
}

function readOptions(argument: string, { shorthand }: Format): Options {
  if (shorthand && !argument.includes(':')) return { [shorthand]: argument.trim() };

  const options: Options = {};
  for (const pair of argument.split(';')) {
    const [name = '', ...value] = pair.split(':');
    options[name.trim()] = readOption(value.join(':'));
  }
  return options;
}

function readOption(written: string): string | number | boolean {
  const text = written.trim().replace(/^'|'$/g, '');
  if (text === 'true') return true;
  if (text === 'false') return false;
  return /^\d+$/.test(text) ? Number(text) : text;
}
