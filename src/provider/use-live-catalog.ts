'use client';

import type { i18n as I18n } from 'i18next';
import { startTransition, useCallback, useContext, useEffect, useMemo, useState } from 'react';
import { getI18n, I18nContext } from 'react-i18next';
import { createCatalog, type Catalog } from '../i18n/catalog';
import { ENGLISH } from '../i18n/language-tags';
import { lazyLocaleFor, loadedLocales } from '../i18n/lazy-locales';
import { languageOfApp } from '../i18n/sources/app-i18next';
import type { ErrorSettings } from './contexts';
import { useIsHydrated } from './use-is-hydrated';
import { watchAppI18n, watchLocale, watchPageLanguage } from './watch-language';

/** The catalog for the current reader, made anew whenever the language or its texts change. */
export function useLiveCatalog(settings: ErrorSettings): Catalog {
  const { serverLanguage, messages, fieldMessages, fieldNames, labels, locales, translate } =
    settings;
  const [revision, setRevision] = useState(0);
  const refresh = useCallback(() => startTransition(() => setRevision((n) => n + 1)), []);
  const isHydrated = useIsHydrated();

  const appI18n = useAppI18n();
  const chosen = settings.language || (appI18n && languageOfApp(appI18n));
  const language = chosen || (isHydrated && document.documentElement.lang) || ENGLISH;

  const lazyLocale = lazyLocaleFor(language, locales);
  const loaded = lazyLocale && isHydrated && loadedLocales;

  useEffect(() => appI18n && watchAppI18n(appI18n, refresh), [appI18n, refresh]);
  useEffect(() => (chosen ? undefined : watchPageLanguage(refresh)), [chosen, refresh]);
  useEffect(
    () => (lazyLocale ? watchLocale(lazyLocale, refresh) : undefined),
    [lazyLocale, refresh],
  );

  const ofProps = useMemo(
    () => ({ messages, fieldMessages, fieldNames, labels, locales: { ...loaded, ...locales } }),
    [messages, fieldMessages, fieldNames, labels, locales, loaded],
  );
  // The texts of the app's i18next change in place, so only a count can tell that they have.
  const appRevision = appI18n && revision;

  return useMemo(
    () => createCatalog({ ...ofProps, language, serverLanguage, appI18n, translate }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `appRevision` stands for those texts
    [ofProps, language, serverLanguage, appI18n, translate, appRevision],
  );
}

// Not `useTranslation`: it suspends, warns where there is no instance, and loads namespaces.
function useAppI18n(): I18n | undefined {
  return (useContext(I18nContext) as { i18n: I18n } | undefined)?.i18n ?? getI18n();
}
