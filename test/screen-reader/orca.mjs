import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { started, waitFor } from './processes.mjs';

const SETTINGS = `
import orca.debug, orca.settings
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
orca.settings.enableBraille = False
orca.debug.debugFile.reconfigure(line_buffering=True)
`;

/** The words, which can span lines, and then the voice. */
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?(?:\{|None)/gs;

/** Longer than the toaster's pause between announcements, and than a countdown's tick. */
const QUIET_MS = 1300;

/** Starts Orca, and gives what it speaks as its debug log has it. */
export async function startOrca(desktop) {
  const log = join(desktop.home, 'orca.log');
  desktop.write({ '.local/share/orca/orca-customizations.py': SETTINGS, 'orca.log': '' });
  let position = 0;

  const logged = () => readFileSync(log).subarray(position).toString();
  function spoken() {
    const utterances = [...logged().matchAll(SPEECH)].map(([, words]) => words);
    return utterances.map((words) => words.replace(/\s+/g, ' ').trim()).filter(Boolean);
  }
  const hasSaid = (words) => spoken().join(' ').includes(words);
  // The log has every event that Orca handles, so a busy machine only makes the wait longer.
  const isIdle = () => Date.now() - statSync(log).mtimeMs > QUIET_MS;

  await started(desktop.start('orca', '--debug-file', log), () => hasSaid('Screen reader on'));

  return {
    /** Acts, waits until Orca has said and seen these words and then rests, and gives all it spoke. */
    async listen(act, { says = '', sees = '', timeoutMs = 20_000 }) {
      position = statSync(log).size;
      act();
      await waitFor(() => hasSaid(says), { timeoutMs });
      if (!(await waitFor(() => logged().includes(sees), { timeoutMs }))) {
        throw new Error(`The browser never told Orca of "${sees}".`);
      }
      if (!(await waitFor(isIdle, { timeoutMs: 60_000 }))) {
        throw new Error('Orca never came to rest.');
      }
      return spoken();
    },
  };
}
