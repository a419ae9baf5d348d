const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const;

/** Whether a key press is the one that a text such as `Alt+T` names. */
export function isHotkey(event: KeyboardEvent, hotkey: string): boolean {
  const names = hotkey.toLowerCase().replace('control', 'ctrl').split('+');
  const wanted = names.slice(0, -1).sort();
  const held = MODIFIERS.filter((name) => event[`${name}Key`]);
  if (wanted.join() !== held.join()) {
    return false;
  }
  // On a Mac, Alt changes a letter's `key`. Autofill sends events that have none.
  const pressed = [event.key, event.code?.replace('Key', '')];
  return pressed.some((name) => name?.toLowerCase() === names.at(-1));
}
