import { vi } from 'vitest';

const TIMERS = [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
];
const OBSERVERS = [MutationObserver, ResizeObserver, IntersectionObserver];

/** The kit's file and line, where it made the present call itself. React and Query have their own. */
function callerInKit() {
  const frames = new Error().stack.split('\n').slice(1);
  const caller = frames.find((frame) => !/track-leftovers|@vitest\/spy/.test(frame));
  return caller?.includes('node_modules') ? undefined : caller?.match(/\/(src\/[^\s)]+)/)?.[1];
}

const captures = (options) => options === true || options?.capture === true;

/** Starts to track the kit's timers, listeners and observers. The result lists those still alive. */
export function trackLeftovers() {
  const alive = new Set();
  function track(entry) {
    const caller = callerInKit();
    if (caller) {
      alive.add(Object.assign(entry, { caller }));
    }
  }
  function forget(isMeant) {
    [...alive].filter(isMeant).forEach((entry) => alive.delete(entry));
  }
  function alongside(object, method, note) {
    const original = object[method];
    vi.spyOn(object, method).mockImplementation(function (...args) {
      note(this ?? window, ...args);
      return original.apply(this ?? window, args);
    });
  }

  for (const [start, stop] of TIMERS) {
    const original = window[start].bind(window);
    vi.spyOn(window, start).mockImplementation((callback, ...rest) => {
      const entry = { what: start };
      entry.id = original(
        (...args) => {
          if (start !== 'setInterval') {
            alive.delete(entry);
          }
          callback(...args);
        },
        ...rest,
      );
      track(entry);
      return entry.id;
    });
    alongside(window, stop, (_, id) => forget((entry) => entry.what === start && entry.id === id));
  }

  for (const { name, prototype } of OBSERVERS) {
    alongside(prototype, 'observe', (observer) => track({ what: name, observer }));
    alongside(prototype, 'disconnect', (observer) =>
      forget((entry) => entry.observer === observer),
    );
  }

  const { addEventListener } = EventTarget.prototype;
  alongside(EventTarget.prototype, 'addEventListener', (target, what, listener, options) => {
    const entry = { what, target, listener, options };
    track(entry);
    if (options?.once) {
      addEventListener.call(target, what, () => alive.delete(entry), options);
    }
  });
  alongside(EventTarget.prototype, 'removeEventListener', (target, what, listener, options) =>
    forget(
      (entry) =>
        entry.target === target &&
        entry.what === what &&
        entry.listener === listener &&
        captures(entry.options) === captures(options),
    ),
  );

  // A listener goes with its signal, and with an element that has left the page.
  return () =>
    [...alive]
      .filter(({ target, options }) => target?.isConnected !== false && !options?.signal?.aborted)
      .map(({ what, caller }) => `${what} from ${caller}`);
}
