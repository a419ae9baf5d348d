import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { RequestId } from 'react-error-envelope';
import { expect, it, vi } from 'vitest';
import { outage } from '../support/failures';

const copyButton = () => screen.getByRole('button', { name: 'Copy request ID' });

it('shows nothing for an error with no id', () => {
  const { container } = render(<RequestId error={outage({ requestId: undefined })} />);
  expect(container).toBeEmptyDOMElement();
});

it('copies the id alone, and says so in a live region that was there before', async () => {
  const user = userEvent.setup();
  render(<RequestId error={outage()} />);
  const status = screen.getByRole('status');

  await user.click(copyButton());
  await waitFor(() => expect(status).toHaveTextContent('Copied'));
  expect(await navigator.clipboard.readText()).toBe('req-1');
});

it('says when copying failed, and leaves the id selected', async () => {
  const user = userEvent.setup();
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Not allowed'));
  render(<RequestId error={outage()} />);

  await user.click(copyButton());
  expect(await screen.findByText(/^Couldn’t copy/)).toBeVisible();
  expect(String(getSelection())).toBe('req-1');
});

it('does not say "Copied" of an id that came later', async () => {
  const user = userEvent.setup();
  const { rerender } = render(<RequestId error={outage()} />);
  await user.click(copyButton());
  await screen.findByText('Copied');

  rerender(<RequestId error={outage({ requestId: 'req-2' })} />);
  expect(screen.getByRole('status')).toBeEmptyDOMElement();
});
