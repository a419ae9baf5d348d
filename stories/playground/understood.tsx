import type { ApiError, FieldIssue } from 'react-error-envelope';
import { sortSentence } from '../../src/core/meaning/sentences/sort-sentence';

const MAX_FIELDS = 10;

function describeRule({ path, rule, params }: FieldIssue) {
  return `${path}: ${rule ?? 'no rule'} ${params ? JSON.stringify(params) : ''}`.trim();
}

/** What the kit made of an error's meaning. */
export function Understood({ error }: { error: ApiError }) {
  const { reason, serverMessage, fields } = error;
  const findings = {
    Reason: [reason ?? 'none found'],
    'Sort of sentence': [serverMessage ? sortSentence(serverMessage, error).sort : 'no sentence'],
    Rules: fields.length > 0 ? fields.slice(0, MAX_FIELDS).map(describeRule) : ['no field errors'],
  };

  return (
    <dl className="panel stack" dir="ltr" style={{ margin: 0 }}>
      {Object.entries(findings).map(([name, values]) => (
        <div key={name}>
          <dt className="caption">{name}</dt>
          {values.map((value, index) => (
            <dd key={index} className="mono" style={{ margin: 0 }}>
              {value}
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
