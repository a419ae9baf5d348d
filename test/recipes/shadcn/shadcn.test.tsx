import './app.css';
import { render } from '@testing-library/react';
import { Toaster } from 'sonner';
import { expect, it } from 'vitest';
import { ErrorNotice } from '@/components/error-notice';
import { ErrorToasts } from '@/components/error-toasts';
import { testForm } from '../support/form-suite';
import { testNotice, testToaster } from '../support/look-suite';
import { words } from '../support/reader';
import { ProfileForm } from './profile-form';

testNotice(ErrorNotice);
testForm(<ProfileForm />);
testToaster(
  <>
    <Toaster />
    <ErrorToasts />
  </>,
  { closeLabel: 'Close toast' },
);

it('gives the description the colour of a destructive alert', () => {
  render(<ErrorNotice error={{ status: 403, body: { message: 'Payouts are paused today.' } }} />);
  const colourOf = (text) => getComputedStyle(words(text).element()).color;
  expect(colourOf('Payouts are paused today.')).toBe(colourOf('Access denied'));
});
