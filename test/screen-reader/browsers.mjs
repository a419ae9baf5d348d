import { join } from 'node:path';
import { requireProgram } from '../engines/drivers/programs.mjs';

const CHROMIUM_FLAGS = [
  '--force-renderer-accessibility',
  '--no-first-run',
  // A container has no namespaces for the sandbox. The second flag hides the bar that says so.
  '--no-sandbox',
  '--test-type',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--password-store=basic',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** No welcome, and nothing asked of any host but the test's own. */
const FIREFOX_PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'termsofuse.bypassNotification': true,
};

/** Each opens a plain window with no driver, since Orca must see the keys. */
export const BROWSERS = {
  chromium: {
    find: () => requireProgram(['chromium', 'chromium-browser', 'google-chrome'], 'chromium'),
    open(desktop, url) {
      const profile = `--user-data-dir=${join(desktop.home, 'profile')}`;
      desktop.start(this.find(), ...CHROMIUM_FLAGS, profile, url);
    },
  },
  firefox: {
    find: () => requireProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    open(desktop, url) {
      const lines = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
      );
      desktop.write({ 'profile/user.js': lines.join('') });
      desktop.start(this.find(), '--no-remote', '--profile', join(desktop.home, 'profile'), url);
    },
  },
};
