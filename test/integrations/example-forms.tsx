import { useForm as useTanStackForm, useStore } from '@tanstack/react-form';
import {
  createContext,
  forwardRef,
  useContext,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';
import { useServerErrors as useHookFormErrors } from 'react-error-envelope/react-hook-form';
import { useServerErrors as useTanStackErrors } from 'react-error-envelope/tanstack-form';
import { useFieldArray, useForm, type UseFormProps } from 'react-hook-form';

// One order form, written three ways. With a library, its inputs know nothing of the kit.

export interface OrderProps {
  save: () => Promise<unknown>;
}

const ITEMS = [
  { sku: 'Pens', qty: 1 },
  { sku: 'Ink', qty: 2 },
];
const NEW_ITEM = { sku: 'Tape', qty: 3 };
const defaultValues = { firstName: 'Ada', email: 'ada@example.com', vatId: '', items: ITEMS };
export type Order = typeof defaultValues;
export const refuseBlank = (value: string) => (value ? undefined : 'Enter a name.');

function useOwnSave(save: OrderProps['save']) {
  const [error, setError] = useState<unknown>(null);
  return { error, submit: () => save().then(() => setError(null), setError) };
}

const SaveContext = createContext<ReturnType<typeof useOwnSave> | undefined>(undefined);

/** Holds the error above the forms, as a mutation in the page around a drawer does. */
export function SaveAbove({ save, children }: OrderProps & { children: ReactNode }) {
  return <SaveContext.Provider value={useOwnSave(save)}>{children}</SaveContext.Provider>;
}

function useSave(save: OrderProps['save']) {
  const own = useOwnSave(save);
  return useContext(SaveContext) ?? own;
}

type InputProps = ComponentProps<'input'> & { label: string; error?: string };

const Input = forwardRef<HTMLInputElement, InputProps>(function Input(
  { label, error, ...props },
  ref,
) {
  return (
    <label>
      {label}
      <input aria-invalid={!!error} {...props} ref={ref} />
      <small aria-hidden>{error}</small>
    </label>
  );
});

const Button = (props: ComponentProps<'button'>) => <button type="button" {...props} />;

/** Mounts its children without rendering the form. */
function Business({ children }: { children: () => ReactNode }) {
  const [isShown, setIsShown] = useState(false);
  return (
    <>
      <Button onClick={() => setIsShown(!isShown)}>Business</Button>
      {isShown && children()}
    </>
  );
}

export function PlainOrder({ save }: OrderProps) {
  const { error, submit } = useSave(save);
  const [items, setItems] = useState(ITEMS);
  const field = (name: string, label: string, value = '') => (
    <FormField key={label} name={name} label={label}>
      <input defaultValue={value} />
    </FormField>
  );
  return (
    <form onSubmit={(event) => (event.preventDefault(), submit())}>
      <FormErrors error={error} onRetry={submit}>
        <ErrorSummary />
        {field('firstName', 'First name', 'Ada')}
        {field('email', 'Email')}
        <Business>{() => field('vatId', 'VAT ID')}</Business>
        {items.map(({ sku }, index) => field(`items.${index}.qty`, sku))}
        <Button onClick={() => setItems(items.slice(1))}>Remove first</Button>
        <Button onClick={() => setItems(items.toReversed())}>Swap</Button>
        <Button onClick={() => setItems([NEW_ITEM, ...items])}>Add first</Button>
        <button type="reset">Reset</button>
        <button>Save</button>
      </FormErrors>
    </form>
  );
}

export function HookFormOrder({ save, ...options }: OrderProps & UseFormProps<Order>) {
  const { error, submit } = useSave(save);
  const form = useForm({ defaultValues, ...options });
  const { fields, prepend, remove, swap } = useFieldArray({ control: form.control, name: 'items' });
  const serverErrors = useHookFormErrors(form, error);
  const { errors, isValid, isSubmitted } = form.formState;
  const send = form.handleSubmit(submit);
  const firstName = form.register('firstName', { validate: refuseBlank });

  return (
    <form onSubmit={send}>
      <FormErrors {...serverErrors} onRetry={send}>
        <ErrorSummary />
        <Input label="First name" error={errors.firstName?.message} {...firstName} />
        <Input label="Email" error={errors.email?.message} {...form.register('email')} />
        <Business>
          {() => <Input label="VAT ID" error={errors.vatId?.message} {...form.register('vatId')} />}
        </Business>
        {fields.map(({ id, sku }, index) => (
          <Input
            key={id}
            label={sku}
            error={errors.items?.[index]?.qty?.message}
            {...form.register(`items.${index}.qty`)}
          />
        ))}
        <Button onClick={() => remove(0)}>Remove first</Button>
        <Button onClick={() => swap(0, 1)}>Swap</Button>
        <Button onClick={() => prepend(NEW_ITEM, { shouldFocus: false })}>Add first</Button>
        <Button onClick={() => form.reset()}>Reset</Button>
        <Button disabled={isSubmitted && !isValid}>Save if valid</Button>
        <button>Save</button>
      </FormErrors>
    </form>
  );
}

export function TanStackOrder({ save, validates }: OrderProps & { validates?: 'form' | 'field' }) {
  const { error, submit } = useSave(save);
  const checkForm = ({ value }: { value: Order }) =>
    value.firstName ? undefined : { fields: { firstName: refuseBlank('') } };
  const checkField = ({ value }: { value: string }) => refuseBlank(value);
  const form = useTanStackForm({
    defaultValues,
    validators: validates === 'form' ? { onChange: checkForm } : undefined,
    onSubmit: submit,
  });
  const serverErrors = useTanStackErrors(form, error);
  const items = useStore(form.store, (state) => state.values.items);
  const canSubmit = useStore(form.store, (state) => state.canSubmit);

  const field = (name: 'firstName', label: string) => (
    <form.Field
      key={name}
      name={name}
      validators={
        validates === 'field' && name === 'firstName' ? { onChange: checkField } : undefined
      }
    >
      {({ state, handleChange, handleBlur }) => (
        <Input
          label={label}
          name={name}
          value={state.value ?? ''}
          error={state.meta.errors.join(' ')}
          onChange={(event) => handleChange(event.target.value)}
          onBlur={handleBlur}
        />
      )}
    </form.Field>
  );
  return (
    <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
      <FormErrors {...serverErrors} onRetry={() => form.handleSubmit()}>
        <ErrorSummary />
        {field('firstName', 'First name')}
        {field('email' as never, 'Email')}
        <Business>{() => field('vatId' as never, 'VAT ID')}</Business>
        {items.map(({ sku }, index) => field(`items[${index}].qty` as never, sku))}
        <Button onClick={() => form.removeFieldValue('items', 0)}>Remove first</Button>
        <Button onClick={() => form.swapFieldValues('items', 0, 1)}>Swap</Button>
        <Button onClick={() => form.insertFieldValue('items', 0, NEW_ITEM)}>Add first</Button>
        <Button onClick={() => form.reset()}>Reset</Button>
        <Button disabled={!canSubmit}>Save if valid</Button>
        <button>Save</button>
      </FormErrors>
    </form>
  );
}
