import { onlineManager, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Envelope } from 'react-error-envelope/testing';
import { Labelled } from '../support/labelled';
import { FAILURES, type Server, type ServerSettings } from './server';

export const ENVELOPES: Envelope[] = ['nested', 'flat', 'outer-id', 'snake', 'versioned'];

export function ServerPanel({ server }: { server: Server }) {
  const { envelope, failure, keepsFailing, log } = useSyncExternalStore(
    server.subscribe,
    server.getState,
  );
  const client = useQueryClient();
  const [isOffline, setIsOffline] = useState(false);

  useEffect(() => {
    onlineManager.setOnline(!isOffline);
    return () => onlineManager.setOnline(true);
  }, [isOffline]);

  return (
    <aside className="stack panel">
      <h2 className="heading">The server</h2>
      <Labelled label="Envelope">
        <select
          className="input"
          value={envelope}
          onChange={({ target }) => server.update({ envelope: target.value as Envelope })}
        >
          {ENVELOPES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </Labelled>
      <Labelled label="Next failure">
        <select
          className="input"
          value={failure}
          onChange={({ target }) =>
            server.update({ failure: target.value as ServerSettings['failure'] })
          }
        >
          {Object.keys(FAILURES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </Labelled>
      <label className="row">
        <input
          type="checkbox"
          checked={keepsFailing}
          onChange={({ target }) => server.update({ keepsFailing: target.checked })}
        />
        Keep failing
      </label>
      <label className="row">
        <input
          type="checkbox"
          checked={isOffline}
          onChange={({ target }) => setIsOffline(target.checked)}
        />
        Offline
      </label>
      <div className="row">
        <button className="button" onClick={() => client.resetQueries()}>
          Load the list anew
        </button>
        <button className="button" onClick={() => client.invalidateQueries()}>
          Refresh in the background
        </button>
      </div>
      <div className="stack tight">
        <h3 className="caption">Requests, newest first</h3>
        <pre className="mono" dir="ltr">
          {log.join('\n') || 'None yet'}
        </pre>
      </div>
    </aside>
  );
}
