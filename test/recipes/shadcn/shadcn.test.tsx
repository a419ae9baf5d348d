import './app.css';
import { Toaster } from 'sonner';
import { ErrorNotice } from '@/components/error-notice';
import { ErrorToasts } from '@/components/error-toasts';
import { testForm } from '../support/form-suite';
import { testNotice, testToaster } from '../support/look-suite';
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
