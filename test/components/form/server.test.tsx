import { render, screen, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Form, input, rejection, summaryLines, summaryLinks } from './support';

test('an action’s error is in the server’s HTML, and hydrates', async () => {
  const error = rejection({ first_name: 'Too short.', login: 'Taken.', tenantId: 'Unknown.' });
  const form = () => (
    <Form error={JSON.parse(JSON.stringify(error))} fieldMap={{ login: 'email' }} />
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(form());

  expect(input('First name')).toHaveAccessibleDescription('Error: Too short.');
  expect(input('Email')).toHaveAccessibleDescription('Error: Taken.');
  expect(summaryLines()).toEqual(['First name Too short.', 'Login Taken.', 'Tenant ID Unknown.']);

  const logged = vi.spyOn(console, 'error');
  const served = screen.getByText('Too short.', { selector: '.ree-field-error *' });
  render(form(), { container, hydrate: true });

  await waitFor(() => expect(summaryLinks()).toEqual(['First name Too short.', 'Email Taken.']));
  expect(served).toBeInTheDocument();
  expect(logged).not.toHaveBeenCalled();
});
