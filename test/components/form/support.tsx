import { screen, within } from '@testing-library/react';
import type { ReactNode } from 'react';
import {
  ApiError,
  ErrorSummary,
  FormErrors,
  FormField,
  type FormErrorsProps,
} from 'react-error-envelope';

/** A 422 with one message for each path. */
export function rejection(messages: Record<string, string>, formErrors: string[] = []) {
  const fields = Object.entries(messages).map(([path, message]) => ({ path, message }));
  return new ApiError('', { status: 422, fields, formErrors });
}

export const input = (name: string) => screen.getByRole('textbox', { name });
export const querySummary = () => document.querySelector<HTMLElement>('.ree-summary');
export const summary = () => within(querySummary()!);
export const textsOf = (elements: Iterable<Element>) =>
  [...elements].map(({ textContent }) => textContent);
export const summaryLines = () => textsOf(document.querySelectorAll('.ree-summary li'));
export const summaryLinks = () => textsOf(document.querySelectorAll('.ree-summary a'));

export function Field({ name, label = name }: { name: string; label?: ReactNode }) {
  return (
    <FormField name={name} label={label}>
      <input />
    </FormField>
  );
}

export function Form({ children, ...props }: FormErrorsProps) {
  return (
    <form>
      <FormErrors {...props}>
        <ErrorSummary />
        {children ?? (
          <>
            <Field name="firstName" label="First name" />
            <Field name="email" label="Email" />
          </>
        )}
      </FormErrors>
    </form>
  );
}
