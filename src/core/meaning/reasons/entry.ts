import type { Action } from '../../recovery/action';
import type { Phrase } from '../language/phrases';
import type { FieldRule } from '../rules/types';

/** How one reason is said, and what helps. */
export interface ReasonEntry {
  /** The status that it most often comes with. It is no evidence: `/testing` builds with it. */
  usualStatus: number;
  /** Every phrase has one of these. They spare compiling and running the phrases for most errors. */
  stems: RegExp;
  /** The button that helps, if any does. "Try again" also needs the error to be `retryable`. */
  action?: Action;
  /** Clear anywhere in a code or a sentence. */
  phrases?: readonly Phrase[];
  /** Clear anywhere in a code, but in a sentence only where they open a clause. */
  openings?: readonly Phrase[];
  /** Clear in a code only. */
  codes?: readonly Phrase[];
  /** Clear only beside one of some statuses, and weaker than all of the above. 0 is no status. */
  hints?: { statuses: readonly number[]; phrases: readonly Phrase[] };
  /** A code or a sentence with one of these is about something else. */
  unless?: readonly Phrase[];
  /**
   * Its words have an everyday sense too: a lift can be down for maintenance. Beside a status that
   * is not listed, they are believed only in a clause that says nothing else.
   */
  plausibleOn?: readonly number[];
  /** Beside one of these statuses, its words are about something else. */
  notOn?: readonly number[];
  /** Statuses that say it with no help. */
  statuses?: readonly number[];
  /** Statuses that say it, unless the app has a sentence of its own. Apps bend these to other uses. */
  looseStatuses?: readonly number[];
  /** Narrower reasons, which a sentence can give although the code gives this one. */
  yieldsTo?: readonly string[];
  /** Field errors say it, if all of them have this rule. */
  rule?: FieldRule;
  /** Believed in the text of a crash too, which is otherwise about the server's own affairs. */
  survivesCrash?: true;
  /** Words that a stock sentence may have around a phrase, besides the neutral ones. */
  stockWords?: Phrase;
  /** Whole clauses that add nothing once the reason is known, such as the usual advice. */
  stockClauses?: readonly Phrase[];
  /** A stock sentence may name any thing that it is about: "This slug is already taken". */
  takesSubject?: true;
  /** Words of the phrases that the kit's text lacks, so that the sentence is worth keeping. */
  subjects?: Phrase;
}
