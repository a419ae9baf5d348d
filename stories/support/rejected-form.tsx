import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { FAILURES } from './failures';

export function RejectedForm() {
  return (
    <FormErrors error={FAILURES['Field errors']}>
      <ErrorSummary />
      <FormField name="email" label="Email">
        <input className="input" type="email" defaultValue="billing@example.com" />
      </FormField>
      <FormField name="amount" label="Amount">
        <input className="input" defaultValue="0" />
      </FormField>
    </FormErrors>
  );
}
