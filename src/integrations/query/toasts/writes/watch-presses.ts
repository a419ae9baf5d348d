import { findFocused, isElement, pathOf } from '../../../../components/toast/page/composed-tree';
import { listen } from '../../../../components/toast/page/listen';

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]';

/** Where a write came from. */
export interface Origin {
  /** Counts the reader's presses, so the writes of one press share it. */
  press: number;
  dialog: Element | undefined;
}

export interface Presses {
  /** The origin of a write that starts at this moment. */
  currentOrigin: () => Origin;
  /** Whether the last press was on a toast outside this dialog, which closes a popover. */
  wasOnToastOutside: (dialog: Element) => boolean;
  stop: () => void;
}

/** Keeps track of what the reader last pressed, since a mutation does not know what sent it. */
export function watchPresses(): Presses {
  let press = 0;
  let path: Element[] = [];

  function onPress(event: Event) {
    press += 1;
    path = event.composedPath().filter(isElement);
  }

  function currentOrigin(): Origin {
    // Safari does not focus a pressed button, and a press in another document is not heard.
    const candidates = [...path, ...pathOf(findFocused(document))];
    return { press, dialog: candidates.find((element) => element.matches(DIALOG)) };
  }

  function wasOnToastOutside(dialog: Element) {
    return !path.includes(dialog) && path.some((element) => element.matches('.ree-toast'));
  }

  const stop = listen(window, { pointerdown: onPress, keydown: onPress, click: onPress });
  return { currentOrigin, wasOnToastOutside, stop };
}
