import { Snackbar, Stack } from '@mui/material';
import { useState } from 'react';
import { ErrorToastAdapter, type ErrorToastView } from 'react-error-envelope';
import { ErrorCard } from './error-notice';

/** Shows the kit's three newest toasts. Render it once. */
export function ErrorSnackbar() {
  const [toasts, setToasts] = useState(new Map<string, ErrorToastView>());
  const show = (toast: ErrorToastView) => setToasts((all) => new Map(all).set(toast.id, toast));
  const dismiss = (id: string) =>
    setToasts((all) => new Map([...all].filter(([key]) => key !== id)));

  return (
    <>
      <ErrorToastAdapter show={show} dismiss={dismiss} />
      <Snackbar open={toasts.size > 0} anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}>
        <Stack spacing={1} sx={{ width: { xs: '100%', sm: 400 } }}>
          {[...toasts.values()].slice(-3).map((toast) => (
            <ErrorCard key={toast.id} view={toast} elevation={6} />
          ))}
        </Stack>
      </Snackbar>
    </>
  );
}
