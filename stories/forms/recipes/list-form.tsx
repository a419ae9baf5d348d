import { useState, type FormEvent } from 'react';
import { ErrorSummary, FormErrors, FormField } from 'react-error-envelope';

export function ListForm({ save }: { save: (values: FormData) => Promise<unknown> }) {
  const [error, setError] = useState<unknown>(null);
  const [products, setProducts] = useState(['Notebooks', 'Pencils', 'Erasers']);

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    save(new FormData(event.currentTarget)).then(() => setError(null), setError);
  }

  return (
    <form className="stack" onSubmit={submit}>
      <FormErrors error={error}>
        <ErrorSummary />
        {products.map((product, index) => (
          // A key that stays with the row lets its message follow it.
          <div key={product} className="list-row">
            <FormField name={`items.${index}.qty`} label={product}>
              <input className="input" inputMode="numeric" defaultValue={index * 400} />
            </FormField>
            <button
              type="button"
              className="button"
              aria-label={`Remove ${product}`}
              onClick={() => setProducts(products.filter((other) => other !== product))}
            >
              Remove
            </button>
          </div>
        ))}
      </FormErrors>
      <button className="button">Save</button>
    </form>
  );
}
