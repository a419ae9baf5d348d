import { useEffect, useMemo, useState, type ChangeEvent } from 'react';
import {
  dismissErrorToast,
  ErrorAlert,
  ErrorSummary,
  ErrorToaster,
  FormErrors,
  FormField,
  parseError,
  showErrorToast,
  type ApiError,
} from 'react-error-envelope';
import { vendorFormats } from 'react-error-envelope/formats';
import { slowly } from '../support/failures';
import { Labelled } from '../support/labelled';
import { PRESETS, type PastedResponse } from './presets';
import { Understood } from './understood';

export interface PlaygroundProps {
  preset: keyof typeof PRESETS;
  /** Also reads the quirks of third-party APIs. */
  withVendorFormats: boolean;
}

const recovery = { onRetry: slowly, onRefetch: slowly };

function read({ status, headers, body }: PastedResponse, withVendorFormats: boolean) {
  const pairs = [...headers.matchAll(/^\s*([\w-]+)\s*:(.*)$/gm)];
  return parseError(body, {
    status: Number(status) || undefined,
    headers: Object.fromEntries(pairs.map(([, name, value]) => [name, value?.trim()])),
    formats: withVendorFormats ? vendorFormats : [],
  });
}

export function Playground({ preset, withVendorFormats }: PlaygroundProps) {
  const [draft, setDraft] = useState(PRESETS[preset]);
  // Read on request, not on each key: a new error moves focus to the form's summary.
  const [response, setResponse] = useState(draft);
  const error = useMemo(() => read(response, withVendorFormats), [response, withVendorFormats]);

  const field = (name: keyof PastedResponse) => ({
    className: 'input mono',
    dir: 'ltr',
    spellCheck: false,
    value: draft[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setDraft({ ...draft, [name]: target.value }),
  });

  function choose({ target }: ChangeEvent<HTMLSelectElement>) {
    const chosen = PRESETS[target.value as keyof typeof PRESETS];
    setDraft(chosen);
    setResponse(chosen);
  }

  return (
    <div className="columns">
      <section className="stack panel">
        <h2 className="heading">Paste a response</h2>
        <Labelled label="Start from">
          <select className="input" defaultValue={preset} onChange={choose}>
            {Object.keys(PRESETS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </Labelled>
        <Labelled label="Status">
          <input inputMode="numeric" {...field('status')} />
        </Labelled>
        <Labelled label="Headers">
          <textarea rows={3} placeholder="X-Request-ID: 4c1e09b7" {...field('headers')} />
        </Labelled>
        <Labelled label="Body">
          <textarea rows={14} {...field('body')} />
        </Labelled>
        <button className="button" onClick={() => setResponse({ ...draft })}>
          Read it
        </button>
      </section>
      <Results error={error} />
    </div>
  );
}

function Results({ error }: { error: ApiError }) {
  const paths = [...new Set(error.fields.map(({ path }) => path))].slice(0, 10);
  useEffect(() => {
    const id = showErrorToast(error, recovery);
    return () => dismissErrorToast(id);
  }, [error]);

  return (
    <>
      <section className="stack">
        <h2 className="heading">As an alert</h2>
        <ErrorAlert error={error} {...recovery} />
        <h2 className="heading">In a form</h2>
        <FormErrors error={error} {...recovery}>
          <ErrorSummary />
          {paths.map((path) => (
            <FormField key={path} name={path} label={path}>
              <input className="input" />
            </FormField>
          ))}
        </FormErrors>
      </section>
      <section className="stack">
        <h2 className="heading">Understood</h2>
        <Understood error={error} />
        <h2 className="heading">Parsed</h2>
        <pre className="panel mono" dir="ltr">
          {JSON.stringify(error, null, 2)}
        </pre>
        <ErrorToaster />
      </section>
    </>
  );
}
