'use client';

import { createContext, useContext } from 'react';
import type { ApiError } from '../core/error/api-error';
import { shared } from '../core/shared-state';
import { createCatalog, type Catalog } from '../i18n/catalog';
import { ENGLISH } from '../i18n/language-tags';
import type { AppTexts } from '../i18n/types';

/** What an app can set on `ErrorProvider`. */
export interface ErrorSettings extends AppTexts {
  /**
   * The reader's language.
   * @default that of the app's i18next, else `<html lang>`
   */
  language?: string | undefined;
  /**
   * The language of responses that have no `Content-Language`.
   * @default 'en'
   */
  serverLanguage?: string | undefined;
  /**
   * Offers "Sign in" where signing in would help.
   * @default undefined
   */
  onSignIn?: (() => unknown) | undefined;
  /**
   * Offers "View plans" where another plan would help.
   * @default undefined
   */
  onUpgrade?: (() => unknown) | undefined;
  /**
   * Whether alerts, summaries and toasts end with "Details" and its report.
   * @default true
   */
  showDetails?: boolean | undefined;
  /**
   * Hears each shown failure once, redacted. A boundary adds the component stack.
   * @default undefined
   */
  onError?:
    ((error: ApiError, info: { componentStack?: string | undefined }) => unknown) | undefined;
}

export interface Settings extends ErrorSettings {
  /** The failures that `onError` has heard. */
  reported?: WeakSet<object>;
}

// Two contexts, so that an inline handler on the provider does not reword every field of a form.
export const settingsContext = shared('settings', () => createContext<Settings>({}));
export const catalogContext = shared('catalog', () =>
  createContext(createCatalog({ language: ENGLISH })),
);

export const useSettings = (): Settings => useContext(settingsContext());
export const useCatalog = (): Catalog => useContext(catalogContext());
