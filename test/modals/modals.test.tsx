import { Dialog as Base } from '@base-ui/react/dialog';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { act, render, screen } from '@testing-library/react';
import * as Aria from 'react-aria-components';
import { dismissErrorToast, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expectUsable, testOverModal } from '../browser/toast-modal-suite';
import { outage } from '../support/failures';

const backdrop = { position: 'fixed', inset: 0, zIndex: 50, background: '#0008' };
const panel = {
  position: 'fixed',
  top: '30%',
  left: '50%',
  zIndex: 50,
  transform: 'translate(-50%, -50%)',
  overflow: 'hidden',
  padding: 24,
  background: 'white',
};

const MODALS = {
  Radix: ({ open, onClose, title, modal, children }) => (
    <Radix.Root open={open} onOpenChange={onClose} modal={modal}>
      <Radix.Portal>
        <Radix.Overlay style={backdrop} />
        <Radix.Content style={panel} aria-describedby={undefined}>
          <Radix.Title>{title}</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  MUI: ({ open, onClose, children }) => (
    <MuiDialog open={open} onClose={onClose}>
      {children}
    </MuiDialog>
  ),
  'Base UI': ({ open, onClose, title, modal, children }) => (
    <Base.Root open={open} onOpenChange={onClose} modal={modal}>
      <Base.Portal>
        <Base.Backdrop style={backdrop} />
        <Base.Popup style={panel} aria-label={title}>
          {children}
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  ),
  'React Aria': ({ open, onClose, title, children }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={onClose} isDismissable style={backdrop}>
      <Aria.Modal style={panel}>
        <Aria.Dialog aria-label={title}>{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
};

describe.each(Object.entries(MODALS))('over %s', (_, Modal) => testOverModal(Modal));

describe.each(['Radix', 'Base UI'])('a dialog of %s that is not modal', (library) => {
  const Dialog = MODALS[library];
  const picker = (open) => (
    <Dialog open={open} onClose={() => {}} modal={false} title="Date">
      <button>Today</button>
    </Dialog>
  );

  async function raise() {
    onTestFinished(() => dismissErrorToast());
    await screen.findByText('Today');
    act(() => void showErrorToast(outage()));
    await expectUsable('Dismiss');
    return screen.getByText('req-1').closest('[role=dialog]');
  }

  it('does not capture the toaster', async () => {
    render(
      <>
        {picker(true)}
        <ErrorToaster />
      </>,
    );
    expect(await raise()).toBeNull();
  });

  it('does not take it from the modal that it opened in', async () => {
    const app = (isPicking) => (
      <>
        <Dialog open onClose={() => {}} title="Booking">
          <button>Book</button>
          {picker(isPicking)}
        </Dialog>
        <ErrorToaster />
      </>
    );
    const { rerender } = render(app(false));
    await screen.findByText('Book');
    rerender(app(true));
    expect((await raise()).contains(screen.getByText('Book'))).toBe(true);
  });
});
