import type { Meta, StoryObj } from '@storybook/react-vite';
import { ApiError, ErrorAlert, FieldError, FormErrors } from 'react-error-envelope';
import { RULE_EXAMPLES } from './support/rule-examples';

const EVERY_RULE = new ApiError('', {
  status: 422,
  fields: Object.entries(RULE_EXAMPLES).map(([path, message]) => ({ path, message })),
});

// With no sentence to keep, a reader of English gets the kit's text too.
const KIT_TEXTS = new ApiError('', {
  status: 422,
  fields: EVERY_RULE.fields.map((issue) => ({ ...issue, message: '' })),
});

const THREE_SORTS = new ApiError('', {
  status: 422,
  fields: [
    { path: 'first_name', message: 'The first name field is required.' },
    { path: 'billing_address.postalCode', message: 'must NOT have fewer than 5 characters' },
    { path: 'items.0.quantity', message: 'Only 3 are left in this size.', code: 'too_big' },
  ],
});

function Gallery({ error }: { error: ApiError }) {
  return (
    <FormErrors error={error}>
      <div className="grid">
        {Object.entries(RULE_EXAMPLES).map(([rule, message]) => (
          <div key={rule} className="stack tight">
            <p className="caption">
              <bdi lang="en">
                <b>{rule}</b> · {message}
              </bdi>
            </p>
            <FieldError name={rule} />
          </div>
        ))}
      </div>
    </FormErrors>
  );
}

/** What a validator says for each rule, and what the reader sees. Try the toolbar's languages. */
const meta: Meta = { title: 'Field rules' };
export default meta;

export const KitTexts: StoryObj = { render: () => <Gallery error={KIT_TEXTS} /> };

/** A reader of English keeps each sentence that is fit for people. */
export const AsSent: StoryObj = { render: () => <Gallery error={EVERY_RULE} /> };

/** A stock sentence, machine talk and the app's own words, each with its field's name. */
export const OutsideAForm: StoryObj = { render: () => <ErrorAlert error={THREE_SORTS} /> };
