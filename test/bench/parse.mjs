// Measures the reader beside plain parsing of the same body, and fails when it is over a budget.
import { parseError, readError } from 'react-error-envelope/core';

const ROUNDS = 30;
const PARSE_BUDGET = 170;
const LARGE_BODY_BUDGET = 11;
const GROWTH_BUDGET = 12;

const requestId = '8d116ece-1738-47d9-bd9c-172411e20b8f';

const fastApi = (count) => ({
  detail: Array.from({ length: count }, (_, row) => ({
    type: 'greater_than',
    loc: ['body', 'items', row, 'qty'],
    msg: 'Input should be greater than 0',
    input: 0,
    ctx: { gt: 0 },
  })),
});

const TYPICAL = {
  'nested, no fields': [
    404,
    { error: { code: 'NOT_FOUND', message: 'There is no workflow "nightly".', requestId } },
  ],
  'snake, three messages': [
    422,
    {
      error: {
        code: 'validation_error',
        message: 'Check the form.',
        details: {
          email: ['This address is taken.'],
          password: ['Use 12 characters or more.', 'Add a digit.'],
        },
        request_id: requestId,
      },
    },
  ],
  'RFC 9457': [
    403,
    {
      type: 'https://api.example/problems/owner-only',
      title: 'Owner rights are needed.',
      status: 403,
      detail: 'Only the owner of this workspace can archive it.',
      instance: '/workspaces/81/archive',
    },
  ],
  'FastAPI, three fields': [422, fastApi(3)],
};

/** A list of as many items as fit into a body of 2 MiB. */
function fill(createItem) {
  const items = [];
  for (let size = 200; ;) {
    const item = createItem(items.length);
    size += JSON.stringify(item).length + 1;
    if (size > 2 * 1024 * 1024) return items;
    items.push(item);
  }
}

const refusal = { code: 'import_failed', message: 'The import failed.' };

const LARGE = {
  'rows in details': {
    error: {
      ...refusal,
      details: {
        rows: fill((row) => ({
          id: row,
          sku: `A-${row}`,
          note: `Row ${row} was skipped.`,
          qty: 3,
        })),
      },
    },
  },
  'lines of a log': { ...refusal, log: fill((line) => `Step ${line} of the import took 12 ms.`) },
  '10,000 field errors': {
    detail: fastApi(10_000).detail.map((issue) => ({ ...issue, input: 'x'.repeat(80) })),
  },
};

/** Ordinary words, and the starts of what the patterns look for, which a slow one would retry. */
const FRAGMENTS = {
  words: 'The order could not be placed today, ',
  signs: `select Bearer password: "a' \`b (c /app/d/ sk- at e. {f %g &h <i Key: ' body/j must, `,
  'one word': 'aB3_',
};

async function microsecondsPerCall([action, calls]) {
  const start = performance.now();
  let result;
  for (let call = 0; call < calls; call++) result = action();
  await result;
  return ((performance.now() - start) * 1000) / calls;
}

/** Takes turns between the two and keeps each one's best round, so that other load cancels out. */
async function compare(name, budget, measured, baseline) {
  let [time, baseTime] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    time = Math.min(time, await microsecondsPerCall(measured));
    baseTime = Math.min(baseTime, await microsecondsPerCall(baseline));
  }
  const ratio = time / baseTime;
  const verdict = ratio > budget ? 'OVER the budget of' : 'budget';
  const times = `${time.toFixed(1)} µs / ${baseTime.toFixed(2)} µs`;
  console.log(name.padEnd(30), times.padStart(28), `= ${ratio.toFixed(1)}×  ${verdict} ${budget}×`);
  if (ratio > budget) process.exitCode = 1;
}

function parsing(body, status = 422) {
  const text = JSON.stringify(body);
  const { bodyProblem } = parseError(text, { status });
  if (bodyProblem) throw new Error(`A body of the benchmark is not read: ${bodyProblem}`);
  return () => parseError(text, { status });
}

console.log('parseError / JSON.parse');
for (const [name, [status, body]] of Object.entries(TYPICAL)) {
  const text = JSON.stringify(body);
  await compare(name, PARSE_BUDGET, [parsing(body, status), 200], [() => JSON.parse(text), 5000]);
}

console.log('\nreadError / response.json(), for 2 MiB');
for (const [name, body] of Object.entries(LARGE)) {
  parsing(body);
  const bytes = Buffer.from(JSON.stringify(body));
  const respond = () => new Response(bytes, { status: 422 });
  await compare(
    name,
    LARGE_BODY_BUDGET,
    [() => readError(respond()), 1],
    [() => respond().json(), 1],
  );
}

console.log('\nTen times the field errors');
for (const count of [100, 1000]) {
  const [few, many] = [count, count * 10].map((size) => parsing(fastApi(size)));
  await compare(`${count * 10} / ${count}`, GROWTH_BUDGET, [many, 1], [few, 10]);
}

console.log('\nA sentence ten times as long, also at a secret field');
for (const [name, fragment] of Object.entries(FRAGMENTS)) {
  const [short, long] = [5000, 50_000].map((length) => {
    const message = ''.padEnd(length, fragment);
    return parsing({ message, errors: { password: [message] } });
  });
  await compare(name, GROWTH_BUDGET, [long, 1], [short, 10]);
}
