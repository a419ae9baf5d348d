import { render } from '@testing-library/react';
import { beforeEach, describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, sitOutCountdown, textbox, words } from './reader';
import { answer, countOf, invalid, ok, outage, rateLimit, received } from './replies';

const PROFILE = '/api/profile';
const NAME_MESSAGE = 'Use the name on your passport.';
const EMAIL_MESSAGE = 'Use your address at work.';
const refusal = invalid({ email: [EMAIL_MESSAGE], full_name: [NAME_MESSAGE] });

const summary = (title) => page.getByRole('group', { name: title });

export async function saveProfile(reply) {
  await answer(PROFILE, reply);
  await textbox('Full name').fill('Ada');
  await textbox('Email').fill('ada@home.test');
  await button('Save').click();
}

/** What every profile form does, whatever its library. */
export function testForm(form) {
  describe('the form', () => {
    beforeEach(() => void render(form));

    it('marks each field, and links to it from a summary that has focus', async () => {
      await saveProfile(refusal);

      await expect.element(summary('Check your entries')).toHaveFocus();
      await expect.element(textbox('Email')).toHaveAttribute('aria-invalid', 'true');
      await expect.element(textbox('Email')).toHaveAccessibleDescription(/address at work/);
      await expect.element(textbox('Full name')).toHaveAccessibleDescription(/your passport/);

      const links = page.getByRole('link');
      await expect.element(links.first()).toHaveTextContent(/Full name.*your passport/);
      await links.last().click();
      await expect.element(textbox('Email')).toHaveFocus();
      await expect.element(textbox('Email')).toHaveValue('ada@home.test');
    });

    it('keeps a message through a blur, clears it on an edit, and submits again', async () => {
      await saveProfile(refusal);
      await expect.element(summary('Check your entries')).toHaveFocus();
      await textbox('Full name').click();
      await textbox('Email').fill('ada@work.test');

      await expect.element(page.getByText(EMAIL_MESSAGE)).not.toBeInTheDocument();
      await expect.element(textbox('Email')).not.toHaveAttribute('aria-invalid', 'true');
      await expect.element(textbox('Email')).toHaveFocus();
      await expect.element(textbox('Full name')).toHaveAccessibleDescription(/your passport/);

      await answer(PROFILE, ok);
      await userEvent.keyboard('{Enter}');
      await expect.element(page.getByText(NAME_MESSAGE)).not.toBeInTheDocument();
      expect(JSON.parse((await received(PROFILE))[1])).toMatchObject({ email: 'ada@work.test' });
    });

    it('lists a message that has no field', async () => {
      await saveProfile(invalid({ vat_number: ['Ask your accountant for this.'] }));

      await expect.element(summary('Check your entries')).toHaveTextContent('your accountant');
      await expect.element(page.getByRole('link')).not.toBeInTheDocument();
    });

    it('retries an outage from the summary, until it is over', async () => {
      await saveProfile(outage);
      await expect.element(summary('Service unavailable')).toHaveTextContent('req-1');
      await expect.element(textbox('Email')).not.toHaveAttribute('aria-invalid', 'true');

      await button('Try again').click();
      await expect.element(summary('Service unavailable')).toHaveTextContent('req-2');

      await answer(PROFILE, ok);
      await button('Try again').click();
      await expect.element(words('Service unavailable')).not.toBeInTheDocument();
      expect(await countOf(PROFILE)).toBe(3);
    });

    it('counts down to a retry', async () => {
      await saveProfile(rateLimit);
      await sitOutCountdown(PROFILE);
      await expect.element(words('Too many requests')).not.toBeInTheDocument();
    });
  });
}
