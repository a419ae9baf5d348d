import { testForm } from '../support/form-suite';
import { testNotice, testToaster } from '../support/look-suite';
import { ErrorNotice } from './error-notice';
import { ErrorSnackbar } from './error-snackbar';
import { ProfileForm } from './profile-form';

testNotice(ErrorNotice);
testForm(<ProfileForm />);
testToaster(<ErrorSnackbar />, { closeLabel: 'Dismiss' });
