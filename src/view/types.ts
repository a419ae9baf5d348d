import type { ApiError } from '../core/error/api-error';
import type { Action } from '../core/recovery/offered-action';
import type { Text } from '../i18n/text';

/** A way forward from a failure, ready for a button. */
export interface ErrorViewAction {
  type: Action;
  /** The button's text. It counts down while `isWaiting`. */
  label: string;
  /**
   * Pass it as `onClick`. It does nothing while waiting or busy, takes a double click for one
   * press, hands your handler no arguments, and never throws.
   */
  run: () => void;
  /** The wait that the server asked for is not over. */
  isWaiting: boolean;
  /** The promise that the handler returned is pending. */
  isBusy: boolean;
}

/** A validation message. */
export interface ErrorViewIssue {
  /** What to call the field. Absent where the message names it, or is about the whole form. */
  name?: string;
  message: string;
}

/** The kit's words for what surrounds a message, in the reader's language. */
export interface ErrorViewLabels {
  dismiss: string;
  requestId: string;
  copyRequestId: string;
  details: string;
  copyReport: string;
  copied: string;
  copyFailed: string;
  errorPrefix: string;
}

export interface IssueTexts {
  name?: Text | undefined;
  message: Text;
}

export interface ViewTexts {
  title: Text;
  description: Text;
  issues: IssueTexts[];
  serverSentence?: Text | undefined;
}

/** All that an alert shows, as data. Every text is plain text, in the reader's language. */
export interface ErrorView {
  error: ApiError;
  title: string;
  description: string;
  /** The first 50 validation messages. Those about the whole form lead. */
  issues: ErrorViewIssue[];
  /** "and 12 more", where `issues` was cut. */
  moreIssues?: string | undefined;
  /** The id to quote to support. */
  requestId?: string | undefined;
  /** The server's sentence, where no other text shows it. It belongs under "Details". */
  serverSentence?: string | undefined;
  /** What support needs, redacted. It is for engineers, so it is in English. */
  report: string;
  /** False where the provider leaves "Details" out. */
  showDetails: boolean;
  labels: ErrorViewLabels;
  /** The language of the kit's own texts. */
  lang: string;
  dir: 'ltr' | 'rtl';
  /** The same words with the language of each, since a server's sentence may keep its own. */
  texts: ViewTexts;
  /** Changes with each failure. As the `key` of your `role="alert"`, it has a repeat spoken too. */
  failureKey: number;
  /** The best way forward, where there is one and it has a handler. */
  action?: ErrorViewAction | undefined;
  /** `action`, and the rare second one. */
  actions: ErrorViewAction[];
  /** Present where `onDismiss` was given. It also ends the view during a pending retry. */
  onDismiss?: (() => void) | undefined;
}
