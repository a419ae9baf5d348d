export { FormErrors, type FormErrorsProps } from '../../view/form/form-errors';
export { useFieldError, type FieldErrorState } from '../../view/form/use-field-error';
export {
  useErrorSummary,
  type ErrorSummaryIssue,
  type ErrorSummaryView,
} from '../../view/use-error-summary';
export { ErrorSummary, type ErrorSummaryProps } from './error-summary';
export { FieldError, type FieldErrorProps } from './field-error';
export { FormField, type FormFieldProps } from './form-field';
