import type { i18n as I18n } from 'i18next';
import { loadedLocales, loadLocale } from '../i18n/lazy-locales';

type Stop = () => void;

const FIRST_RELOAD_MS = 2000;
const LONGEST_RELOAD_MS = 300_000;

/** Calls back when the app's i18next changes its language or gains texts. */
export function watchAppI18n(i18n: I18n, onChange: () => void): Stop {
  // An instance has no store until `init`, and new texts are announced on the store alone.
  const listen = (method: 'on' | 'off') => {
    i18n[method]('languageChanged', restart);
    (i18n.store as I18n['store'] | undefined)?.[method]('added', onChange);
  };
  function restart() {
    listen('off');
    listen('on');
    onChange();
  }
  // Also catches what a child's effect changed, since that ran before ours.
  restart();
  return () => listen('off');
}

/** Calls back when `<html lang>` changes. */
export function watchPageLanguage(onChange: () => void): Stop {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  onChange();
  return () => observer.disconnect();
}

/** Loads one of the kit's languages and calls back. After a failure it keeps trying, ever slower. */
export function watchLocale(name: string, onLoad: () => void): Stop {
  let delay = FIRST_RELOAD_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;

  function stop() {
    isStopped = true;
    clearTimeout(timer);
    removeEventListener('online', load);
  }
  function load() {
    if (isStopped) return;
    if (!(name in loadedLocales)) return void loadLocale(name).then(load, loadLater);
    stop();
    onLoad();
  }
  function loadLater() {
    clearTimeout(timer);
    if (!isStopped) timer = setTimeout(load, delay);
    delay = Math.min(delay * 2, LONGEST_RELOAD_MS);
  }

  addEventListener('online', load);
  load();
  return stop;
}
