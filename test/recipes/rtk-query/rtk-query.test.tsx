import { configureStore } from '@reduxjs/toolkit';
import { ErrorToaster } from 'react-error-envelope';
import { Provider } from 'react-redux';
import { REST, testData } from '../support/data-suite';
import { Invoices, invoicesApi } from './invoices';

const { useUnreadQuery } = invoicesApi.injectEndpoints({
  endpoints: (build) => ({ unread: build.query({ query: () => 'unread' }) }),
});

function createApp(children) {
  const store = configureStore({
    reducer: { api: invoicesApi.reducer },
    middleware: (defaults) => defaults().concat(invoicesApi.middleware),
  });
  return (
    <Provider store={store}>
      {children}
      <ErrorToaster />
    </Provider>
  );
}

function Unread() {
  useUnreadQuery();
  return null;
}

testData({ ...REST, createApp, Invoices, Unread });
