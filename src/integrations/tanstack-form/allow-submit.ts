import { isTree } from '../server-errors/value-snapshot';
import type { TanStackForm } from './tanstack-form';

/** The form as its fields know it. The one from `useForm` is a copy, whose options are not in use. */
interface FormCore {
  options: object;
}

/**
 * Makes `canSubmit` true where only the kit's messages make it false, so that a button that is
 * disabled by it keeps working. The form derives it from its errors and has no setter, so it is
 * derived once more under `canSubmitWhenInvalid`. That lasts until the form's next change.
 */
export function allowSubmit(form: TanStackForm, isOwn: (error: unknown) => boolean): void {
  const { canSubmit, isSubmitting, isFieldsValidating, isFormValid, fieldMetaBase } = form.state;
  const isBusy = isSubmitting || isFieldsValidating;
  if (canSubmit || isBusy || !isFormValid) {
    return;
  }

  const errors = Object.values(fieldMetaBase).flatMap((meta) =>
    Object.values(meta?.errorMap ?? {}),
  );
  if (!errors.every((error) => error === undefined || isOwn(error))) {
    return;
  }

  const core = findCore(form);
  if (!core) {
    return;
  }
  const { options } = core;
  core.options = { ...options, canSubmitWhenInvalid: true };
  try {
    form.baseStore.setState(((state: object) => ({ ...state })) as never);
    // The state is derived when it is read.
    void form.state;
  } finally {
    core.options = options;
  }
}

function findCore(form: TanStackForm): FormCore | undefined {
  const forms = Object.values(form.fieldInfo).map((field) => field?.instance?.form);
  // In older versions `useForm` makes no copy, and returns the instance of the class itself.
  const isCore = (candidate?: object) => candidate !== undefined && !isTree(candidate);
  return [form, ...forms].find(isCore) as FormCore | undefined;
}
