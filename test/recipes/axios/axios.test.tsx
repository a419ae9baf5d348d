import { useEffect } from 'react';
import { Toaster } from 'sonner';
import { page } from 'vitest/browser';
import { REST, testData } from '../support/data-suite';
import { testToaster } from '../support/look-suite';
import { ErrorToasts } from './error-toasts';
import { http } from './http';
import { Invoices } from './invoices';

const createApp = (children) => (
  <>
    {children}
    <Toaster />
    <ErrorToasts />
  </>
);

function Unread() {
  useEffect(() => void http.get('unread').catch(() => {}), []);
  return null;
}

const findToasts = () => page.getByRole('region').getByRole('listitem');

testData({ ...REST, createApp, Invoices, Unread, findToasts });
testToaster(createApp(null), { closeLabel: 'Close toast' });
