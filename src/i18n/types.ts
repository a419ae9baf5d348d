import type english from '../../locales/en.json';
import type { ErrorCode } from '../core/error/codes';

type English = typeof english;
type WithoutPlural<Key> = Key extends `${infer Name}_${string}` ? Name : Key;
type ByLanguage<Texts> = Record<string, Texts>;

/** The name of one of the kit's own words, such as a button. */
export type LabelKey = WithoutPlural<keyof English['labels']>;

type Labels = { [Key in LabelKey | `${LabelKey}_${Intl.LDMLPluralRule}`]?: string };

/** An app's words for one error code: a description, or a title and a description. */
export type ErrorMessage = string | { title?: string; description?: string };

/** All texts of one language, in the shape of `locales/en.json`. English fills any gap. */
export interface Locale {
  kinds?: Record<string, { title?: string; description?: string }>;
  codes?: Record<string, { title?: string; description?: string }>;
  reasons?: Record<string, { title?: string; description?: string }>;
  fields?: Record<string, string>;
  labels?: Record<string, string>;
}

/** The texts that an app can give. Each is keyed by language. */
export interface AppTexts {
  /** Texts by error code. They may use `{{details.name}}`. */
  messages?: ByLanguage<Partial<Record<ErrorCode, ErrorMessage>>>;
  /** Texts by the code of a field error. */
  fieldMessages?: ByLanguage<Record<string, string>>;
  /** What to call a field outside a form, by its dotted path. */
  fieldNames?: ByLanguage<Record<string, string>>;
  /** Replacements for the kit's own words. */
  labels?: ByLanguage<Labels>;
  /** Whole languages: one of the kit's, so that the first paint has it, or one that it lacks. */
  locales?: ByLanguage<Locale>;
}
