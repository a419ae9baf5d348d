import 'react-error-envelope/styles.css';
import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { saveProfile, testForm } from '../support/form-suite';
import { button, textbox } from '../support/reader';
import { invalid } from '../support/replies';
import { ProfileForm } from './profile-form';

testForm(<ProfileForm />);

async function showRefusal() {
  render(<ProfileForm />);
  await saveProfile(invalid({ email: ['Use your address at work.'] }));
  await expect.element(textbox('Email')).toHaveAccessibleDescription(/at work/);
}

it('shows its own rule’s message once the reader edits the field', async () => {
  await showRefusal();
  await textbox('Email').fill('ada');
  await expect.element(textbox('Email')).toHaveAccessibleDescription('An address has an @.');
});

it('drops the failure on a reset', async () => {
  await showRefusal();
  await button('Reset').click();
  await expect.element(page.getByText('at work')).not.toBeInTheDocument();
});
