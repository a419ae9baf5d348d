'use client';

import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { catalogContext, settingsContext, useSettings, type ErrorSettings } from './contexts';
import { watchPageExit } from './page-exit';
import { useLiveCatalog } from './use-live-catalog';

/** The props of `ErrorProvider`. */
export interface ErrorProviderProps extends ErrorSettings {
  children?: ReactNode;
}

/**
 * Gives every error below it a language, the app's texts, its actions and its reporting. A nested
 * provider inherits each prop that it does not set.
 *
 * @example
 * <ErrorProvider onSignIn={() => navigate('/sign-in')} onError={(error) => log(error)}>
 *   <App />
 *   <ErrorToaster />
 * </ErrorProvider>
 */
export function ErrorProvider({ children, ...props }: ErrorProviderProps): ReactElement {
  const [reported] = useState(() => new WeakSet<object>());
  const given = Object.entries(props).filter(([, value]) => value !== undefined && value !== null);
  const settings = { reported, ...useSettings(), ...Object.fromEntries(given) };
  const { Provider } = settingsContext();
  // An alert that is mounted only on a failure would start to watch too late.
  useEffect(() => watchPageExit(), []);

  return (
    <Provider value={settings}>
      <CatalogProvider>{children}</CatalogProvider>
    </Provider>
  );
}

// Apart, because it renders again right after hydration. New settings at that moment would make
// React throw away the HTML of a Suspense boundary that has yet to hydrate.
function CatalogProvider({ children }: { children: ReactNode }) {
  const { Provider } = catalogContext();
  return <Provider value={useLiveCatalog(useSettings())}>{children}</Provider>;
}
