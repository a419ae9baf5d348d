import { createRoot } from 'react-dom/client';
import { ErrorProvider, ErrorToaster } from 'react-error-envelope';
import 'react-error-envelope/styles.css';
import * as scenes from './scenes.jsx';

const { scene, ...props } = Object.fromEntries(new URLSearchParams(location.search));
const Scene = scenes[scene];

/** Keeps a list in storage, where it outlives a reload. */
function record(list, entry) {
  const entries = JSON.parse(sessionStorage.getItem(list) ?? '[]');
  sessionStorage.setItem(list, JSON.stringify([...entries, entry]));
}

new MutationObserver(() => {
  if (document.querySelector('[data-kind]')) {
    record('shown', document.body.innerText);
  }
}).observe(document.body, { childList: true, subtree: true });

createRoot(document.getElementById('root')).render(
  <ErrorProvider onError={(error) => record('reported', error.kind)}>
    <main>
      <Scene {...props} />
    </main>
    <ErrorToaster />
  </ErrorProvider>,
);
