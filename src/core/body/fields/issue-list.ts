import type { FoundIssue } from '../../error/field-issue';
import { MAX_BODY_SIZE, MAX_FIELD_ERRORS, UnusableBodyError } from '../../limits';
import { toPlainText } from '../text/plain-text';
import { cleanPath } from './paths';

/** Keeps each message once, and throws at the limits. */
export class IssueList {
  private readonly issues = new Map<string, FoundIssue>();
  /** Counted because one long key or message can be repeated for thousands of fields. */
  private size = 0;
  hasFields = false;

  /** Returns whether there was any to add. */
  add(found: Iterable<FoundIssue>): boolean {
    const sizeBefore = this.size;
    for (const issue of found) {
      const { code, source } = issue;
      this.size += issue.path.length + issue.message.length;
      const path = cleanPath(issue.path);
      const message = toPlainText(issue.message, source);
      this.issues.set(`${path}\n${message}`, { path, message, code, source });
      this.hasFields ||= path !== '';
      if (this.issues.size > MAX_FIELD_ERRORS || this.size > MAX_BODY_SIZE) {
        throw new UnusableBodyError('too_large');
      }
    }
    return this.size > sizeBefore;
  }

  toArray(): FoundIssue[] {
    return [...this.issues.values()];
  }
}
