// A case is a scene of app.jsx, the server's answer, and keys to press. After each key, Orca must
// speak all of `once` exactly once, and nothing of `never`. The browser must tell it of `sees`.
// Orca remembers its last live text across pages, so neighbouring cases fail in different words.

const OUTAGE = { status: 503 };
const OUTAGE_WORDS = ['Service unavailable', 'The service is down for now.'];

const CRASH = { status: 500 };
const CRASH_WORDS = ['Something went wrong on our side', 'If it keeps happening, contact support.'];

const LIMIT = { status: 429, headers: { 'Retry-After': '4' } };
const LIMIT_WORDS = ['Too many requests', 'Wait a moment, then try again.'];

const details = { email: ['We do not deliver there.'], zip: ['That is an island.'] };
const REJECTION = { status: 422, body: { error: { code: 'VALIDATION', details } } };
const REJECTION_WORDS = [
  'Check your entries',
  'needs to be corrected.',
  ...Object.values(details).flat(),
];

const REFUSAL = { status: 409, body: { message: 'The ferry is full.' } };
const REFUSAL_WORDS = ['Das ist zurzeit nicht möglich', REFUSAL.body.message];

const TO_START = { press: 'Tab', once: ['Start push button'] };
const TO_RETRY = { press: 'Tab', once: ['Try again push button'] };

const fails = (words) => ({ press: 'Return', once: words });
const countsDown = (words) => ({
  ...fails(words),
  sees: 'Try again in 1 second',
  never: ['second'],
});
const toToast = (words) => ({ press: 'F6', once: words });

/** Twice, since every other repeat differs unseen from the first. */
const retries = (words) => [TO_RETRY, fails(words), fails(words)];
/** Where a retry takes focus off its button. */
const retriesFromAfar = (words) => [TO_RETRY, fails(words), TO_RETRY, fails(words)];

export const CASES = [
  {
    name: 'an alert, and its retries',
    scene: 'Alert',
    answer: OUTAGE,
    steps: [TO_START, fails(OUTAGE_WORDS), ...retries(OUTAGE_WORDS)],
  },
  {
    name: 'an alert that lists fields',
    scene: 'Alert',
    answer: REJECTION,
    steps: [TO_START, fails(REJECTION_WORDS), fails(REJECTION_WORDS)],
  },
  {
    name: 'an alert in German, with a sentence of the server in English',
    scene: 'GermanAlert',
    answer: REFUSAL,
    steps: [TO_START, fails(REFUSAL_WORDS), fails(REFUSAL_WORDS)],
  },
  {
    name: 'a boundary whose children load again',
    scene: 'Boundary',
    answer: CRASH,
    steps: [TO_START, fails(CRASH_WORDS), ...retriesFromAfar(CRASH_WORDS)],
  },
  {
    name: 'a boundary whose children throw again at once',
    scene: 'BrokenBoundary',
    answer: OUTAGE,
    steps: [TO_START, fails(OUTAGE_WORDS), ...retries(OUTAGE_WORDS)],
  },
  {
    name: 'a toast, F6, and its retries',
    scene: 'Toast',
    answer: CRASH,
    steps: [TO_START, fails(CRASH_WORDS), toToast(CRASH_WORDS), ...retries(CRASH_WORDS)],
  },
  {
    name: 'a toast over a modal dialog',
    scene: 'Modal',
    answer: OUTAGE,
    steps: [
      TO_START,
      // In Firefox, Orca does not speak the dialog's opening.
      { press: 'Return', once: [], sees: '[push button | Save]' },
      fails(OUTAGE_WORDS),
      toToast(OUTAGE_WORDS),
      ...retries(OUTAGE_WORDS),
    ],
  },
  {
    name: 'a storm of toasts',
    scene: 'Storm',
    answer: CRASH,
    steps: [TO_START, fails([...CRASH_WORDS, '5 more errors'])],
  },
  {
    name: 'a summary, and the same rejection again',
    scene: 'Form',
    answer: REJECTION,
    steps: [
      TO_START,
      fails(REJECTION_WORDS),
      { ...TO_START, press: 'shift+Tab' },
      fails(REJECTION_WORDS),
    ],
  },
  {
    name: 'a summary of an outage, and its retries',
    scene: 'Form',
    answer: OUTAGE,
    steps: [TO_START, fails(OUTAGE_WORDS), ...retriesFromAfar(OUTAGE_WORDS)],
  },
  {
    name: 'a countdown in an alert, also on the focused button',
    scene: 'Alert',
    answer: LIMIT,
    steps: [TO_START, countsDown(LIMIT_WORDS), TO_RETRY, countsDown(LIMIT_WORDS)],
  },
  {
    name: 'a countdown in a toast',
    scene: 'Toast',
    answer: LIMIT,
    steps: [TO_START, countsDown(LIMIT_WORDS), toToast(LIMIT_WORDS), TO_RETRY],
  },
];
