import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { requireProgram } from '../engines/drivers/programs.mjs';
import { start, started } from './processes.mjs';

const PROGRAMS = [
  'Xvfb',
  'xkbcomp',
  'dbus-daemon',
  'openbox',
  'xdotool',
  'speech-dispatcher',
  'orca',
];
const PACKAGES = 'orca at-spi2-core dbus-x11 speech-dispatcher openbox xdotool x11-xkb-utils xvfb';

/** Speech goes nowhere, so the machine needs no sound card. */
const MUTE_SPEECH = {
  '.config/speech-dispatcher/speechd.conf':
    'AddModule "dummy" "sd_dummy" ""\nAudioOutputMethod "libao"\n',
  '.libao': 'default_driver=null\n',
};

const hasLine = (output) => output.includes('\n');

export function requireDesktop() {
  for (const program of PROGRAMS) {
    requireProgram([program], PACKAGES);
  }
}

/** A screen, a session bus and a speech server that share nothing with the user's own. */
export async function startDesktop(home) {
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  const desktop = {
    home,
    start: (program, ...args) => start(program, args, env),
    /** Through the X server, so that Orca sees the key as well. */
    press: (key) => execFileSync('xdotool', ['key', key], { env }),
    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(home, name)), { recursive: true });
        writeFileSync(join(home, name), text);
      }
    },
  };

  const screen = desktop.start(
    'Xvfb',
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1280x900x24',
    '-noreset',
  );
  env.DISPLAY = `:${await started(screen, hasLine)}`;

  const address = `--address=unix:path=${join(home, 'bus')}`;
  const bus = desktop.start('dbus-daemon', '--session', '--nofork', '--print-address', address);
  env.DBUS_SESSION_BUS_ADDRESS = await started(bus, hasLine);

  // Without a window manager, no window has focus.
  desktop.start('openbox');

  // Left to Orca, it would start as a daemon and outlive the run.
  desktop.write(MUTE_SPEECH);
  const speech = desktop.start('speech-dispatcher', '--run-single', '--timeout', '0');
  await started(speech, () => existsSync(join(home, 'speech-dispatcher/speechd.sock')));
  return desktop;
}
