import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { ApiError, dismissErrorToast, ErrorToaster, showErrorToast } from 'react-error-envelope';
import { expect, it } from 'vitest';
import { toastState } from '../../../src/components/toast/store/toast-state';

it('keeps nothing of a request on a server, and renders no toast', () => {
  showErrorToast(new ApiError('Ada’s card was declined.', { status: 402 }));
  expect(toastState()).toMatchObject({ toasts: [], unreported: [] });
  expect(renderToString(createElement(ErrorToaster))).toBe('<span hidden=""></span>');
  expect(() => dismissErrorToast()).not.toThrow();
});
