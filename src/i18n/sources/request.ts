import type { Values } from '../text';

/** The i18next namespace of each kind of text. An app's own library has all but `kit`. */
export const NAMESPACES = {
  messages: 'errors',
  fieldMessages: 'fieldErrors',
  fieldNames: 'fieldNames',
  labels: 'errorLabels',
  locales: 'kit',
} as const;

/** The text that is asked of a source. */
export interface TextRequest {
  namespace: string;
  /** A code is one segment, whatever dots and colons it has. */
  path: string[];
  values: Values;
}
