import { cleanup, configure } from '@testing-library/react';
import { dismissErrorToast } from 'react-error-envelope';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { forget } from './replies';

configure({ asyncUtilTimeout: 10_000 });

beforeEach(() => {
  // Real clicks and real responses update React, so `act` has nothing to wrap.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  vi.spyOn(console, 'error');
});

afterEach(async () => {
  cleanup();
  dismissErrorToast();
  await forget();
  const logged = vi.mocked(console.error).mock.calls;
  vi.restoreAllMocks();
  expect(logged, 'what React and the libraries complained of').toEqual([]);
});
