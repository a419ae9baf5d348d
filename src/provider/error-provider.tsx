'use client';

import { useState, type ReactElement, type ReactNode } from 'react';
import { catalogContext, settingsContext, useSettings, type ErrorSettings } from './contexts';
import { useLiveCatalog } from './use-live-catalog';

/** The props of `ErrorProvider`. */
export interface ErrorProviderProps extends ErrorSettings {
  children?: ReactNode;
}

/**
 * Gives every error below it a language, the app's texts, its actions and its reporting. A nested
 * provider inherits each prop that it does not set.
 */
export function ErrorProvider({ children, ...props }: ErrorProviderProps): ReactElement {
  const [reported] = useState(() => new WeakSet<object>());
  const given = Object.entries(props).filter(([, value]) => value != null);
  const settings = { reported, ...useSettings(), ...Object.fromEntries(given) };
  const catalog = useLiveCatalog(settings);
  const SettingsContext = settingsContext();
  const CatalogContext = catalogContext();

  return (
    <SettingsContext.Provider value={settings}>
      <CatalogContext.Provider value={catalog}>{children}</CatalogContext.Provider>
    </SettingsContext.Provider>
  );
}
