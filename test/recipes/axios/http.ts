import axios from 'axios';
import { showErrorToast } from 'react-error-envelope';

export const http = axios.create({ baseURL: '/api' });

// Add it last, after any interceptor that renews a session and sends the request again.
http.interceptors.response.use(undefined, (error: unknown) => {
  showErrorToast(error, { unlessShown: true });
  throw error;
});
