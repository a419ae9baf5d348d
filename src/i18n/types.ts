import type english from '../../locales/en.json';
import type { ErrorCode } from '../core/error/codes';

type English = typeof english;
type WithoutPlural<Key> = Key extends `${infer Name}_${string}` ? Name : Key;
type ByLanguage<Texts> = Record<string, Texts>;

/**
 * The name of one of the kit's own words, such as a button.
 *
 * @example
 * const key: LabelKey = 'retry';
 */
export type LabelKey = WithoutPlural<keyof English['labels']>;

type Labels = { [Key in LabelKey | `${LabelKey}_${Intl.LDMLPluralRule}`]?: string };

/**
 * An app's words for one code or reason: a description, or a title and a description.
 *
 * @example
 * const message: ErrorMessage = { title: 'No seats left', description: 'Remove a member first.' };
 */
export type ErrorMessage = string | { title?: string; description?: string };

/**
 * All texts of one language, in the shape of `locales/en.json`. English fills any gap.
 *
 * @example
 * const welsh: Locale = { labels: { retry: 'Ceisio eto' } };
 */
export interface Locale {
  kinds?: Record<string, { title?: string; description?: string }>;
  codes?: Record<string, { title?: string; description?: string }>;
  reasons?: Record<string, { title?: string; description?: string }>;
  fields?: Record<string, string>;
  labels?: Record<string, string>;
}

/**
 * Gives one of the app's texts from any library, or `undefined` to use the kit's.
 *
 * @example
 * const translate: Translate = (key, values) => (t.has(key) ? t(key, values) : undefined);
 */
export type Translate = (
  key: string,
  values: Record<string, string | number>,
) => string | undefined;

/** The texts that an app can give. All but `translate` are keyed by language. */
export interface AppTexts {
  /**
   * Texts by an error's code or reason. They may use `{{details.name}}`.
   *
   * @default the kit's texts
   */
  messages?: ByLanguage<Partial<Record<ErrorCode, ErrorMessage>>>;
  /**
   * Texts by a field error's code or rule. They may use `{{params.min}}`.
   *
   * @default the server's sentence, or the kit's text for the rule
   */
  fieldMessages?: ByLanguage<Record<string, string>>;
  /**
   * What to call a field outside a form, by its dotted path.
   *
   * @default the path, made readable
   */
  fieldNames?: ByLanguage<Record<string, string>>;
  /**
   * Replacements for the kit's own words, such as its buttons.
   *
   * @default the kit's words
   */
  labels?: ByLanguage<Labels>;
  /**
   * Whole languages: one of the kit's, so that the first paint has it, or one that it lacks.
   *
   * @default the reader's language, loaded when the provider mounts
   */
  locales?: ByLanguage<Locale>;
  /**
   * Takes the app's texts from its own library, by keys such as `errors.SEAT_LIMIT.title`,
   * `fieldErrors.minLength`, `fieldNames.email` and `errorLabels.retry`.
   *
   * @default the app's i18next, if it has one
   */
  translate?: Translate | undefined;
}
