const CALM_CALLS = 10;
const PERIOD_MS = 100;

interface Throttled {
  call: () => void;
  cancel: () => void;
}

/** Passes each call on at once, until they come faster than anyone can read. */
export function throttleInStorm(callback: () => void): Throttled {
  let calls = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function endPeriod() {
    if (calls <= CALM_CALLS) {
      calls = 0;
      return;
    }
    // The storm goes on until a whole period has passed without a call.
    calls = CALM_CALLS;
    timer = setTimeout(endPeriod, PERIOD_MS);
    callback();
  }

  function call() {
    if (calls === 0) {
      timer = setTimeout(endPeriod, PERIOD_MS);
    }
    calls += 1;
    if (calls <= CALM_CALLS) {
      callback();
    }
  }

  return { call, cancel: () => clearTimeout(timer) };
}
