export { ErrorSummary, type ErrorSummaryProps } from './error-summary';
export { FieldError, type FieldErrorProps } from './field-error';
export { FormErrors, type FormErrorsProps } from './form-errors';
export { FormField, type FormFieldProps } from './form-field';
export { useFieldError, type FieldErrorState } from './use-field-error';
