import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { saveProfile, testForm } from '../support/form-suite';
import { textbox } from '../support/reader';
import { invalid } from '../support/replies';
import { ProfileForm } from './profile-form';

testForm(<ProfileForm />);

it('marks a nested Select, links to it, and clears it on a choice', async () => {
  render(<ProfileForm />);
  await saveProfile(invalid({ 'job.team': ['Everyone needs one of these.'] }));
  const team = page.getByRole('combobox', { name: 'Team' });
  await expect.element(team).toHaveAttribute('aria-invalid', 'true');
  await expect.element(team).toHaveAccessibleDescription('Everyone needs one of these.');

  await page.getByRole('link').click();
  await expect.element(team).toHaveFocus();

  await team.click();
  await page.getByTitle('Sales').click();
  await expect.element(page.getByText('Everyone needs')).not.toBeInTheDocument();
});

it('shows its own rule’s message once the reader edits the field', async () => {
  render(<ProfileForm />);
  await saveProfile(invalid({ email: ['Use your address at work.'] }));
  await expect.element(textbox('Email')).toHaveAccessibleDescription(/at work/);

  await textbox('Email').clear();
  await expect
    .element(textbox('Email'))
    .toHaveAccessibleDescription(/^[^.]*(required|enter)[^.]*$/);
});
