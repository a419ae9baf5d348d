import { useMutation } from '@tanstack/react-query';
import { render } from '@testing-library/react';
import axios from 'axios';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { page } from 'vitest/browser';
import { saveProfile } from '../support/form-suite';
import { testNotice } from '../support/look-suite';
import { button, settle, textbox, words } from '../support/reader';
import { answer, invalid, outage } from '../support/replies';
import { ErrorNotice } from './error-notice';
import { ProfileForm } from './profile-form';
import { queryClient, Root } from './root';
import { isSignedIn } from './session';

const INVOICE = '/api/invoices/1';

function DeleteButton() {
  const remove = useMutation({
    mutationFn: () => axios.delete(INVOICE),
    meta: { errorToast: { title: 'Couldn’t delete the invoice' } },
  });
  return <button onClick={() => remove.mutate()}>Delete</button>;
}

afterEach(() => {
  queryClient.clear();
  sessionStorage.clear();
});

testNotice(ErrorNotice);

describe('the form', () => {
  beforeEach(() => void render(<ProfileForm />, { wrapper: Root }));

  it('shows each message once: at its field, or else above the form', async () => {
    await saveProfile(
      invalid({ email: ['Use your address at work.'], vat: ['Ask your accountant.'] }),
    );

    const summary = page.getByRole('group', { name: 'Check your entries' });
    await expect.element(summary).toHaveFocus();
    await expect.element(summary).toHaveTextContent('Ask your accountant.');
    await expect.element(summary).not.toHaveTextContent('at work');
    await expect.element(textbox('Email')).toHaveAccessibleDescription(/at work/);
  });

  it('is clean again once the field is edited', async () => {
    await saveProfile(invalid({ email: ['Use your address at work.'] }));
    await expect.element(words('Check your entries')).toBeVisible();

    await textbox('Email').fill('ada@work.test');
    await expect.element(words('Check your entries')).not.toBeInTheDocument();
    await expect.element(textbox('Email')).not.toHaveAttribute('aria-invalid', 'true');
  });

  it('shows an outage, with no toast beside it', async () => {
    await saveProfile(outage);
    await expect.element(page.getByText('req-1')).toBeVisible();
    await settle();
    expect(words('Service unavailable').elements()).toHaveLength(1);
  });
});

describe('the root', () => {
  async function failToDelete(reply) {
    sessionStorage.setItem('token', 'a');
    await answer(INVOICE, reply);
    render(<DeleteButton />, { wrapper: Root });
    await button('Delete').click();
  }

  it('toasts a write that the page does not show', async () => {
    await failToDelete(outage);
    await expect.element(words('Couldn’t delete the invoice')).toBeVisible();
    expect(isSignedIn()).toBe(true);
  });

  it('signs out on a 401', async () => {
    await failToDelete({ status: 401, body: { detail: 'Not authenticated' } });
    await expect.poll(isSignedIn).toBe(false);
  });

  it('recovers from a crash', async () => {
    let invoice = null;
    const Invoice = () => <p>{invoice.customer}</p>;
    vi.mocked(console.error).mockImplementation(() => {});
    render(<Invoice />, { wrapper: Root });
    await expect.element(page.getByRole('alert')).toHaveTextContent('Something went wrong');
    // React logs what a boundary catches.
    vi.mocked(console.error).mockClear();

    invoice = { customer: 'Ada' };
    await button('Try again').click();
    await expect.element(words('Ada')).toBeVisible();
  });
});
