import { hydrateRoot } from 'react-dom/client';
import { App } from './app.jsx';
import 'react-error-envelope/styles.css';

const props = JSON.parse(document.getElementById('props').textContent);
hydrateRoot(document.getElementById('root'), <App {...props} />);
