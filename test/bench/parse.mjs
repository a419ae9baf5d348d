// Measures parseError beside JSON.parse of the same text, and fails when it is over a budget.
import { parseError } from 'react-error-envelope/core';

const ROUNDS = 40;
const PARSE_BUDGET = 20;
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

function microsecondsPerCall([action, calls]) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) action();
  return ((performance.now() - start) * 1000) / calls;
}

/** Takes turns between the two and keeps each one's best round, so that other load cancels out. */
function compare(name, budget, measured, baseline) {
  let [time, baseTime] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    time = Math.min(time, microsecondsPerCall(measured));
    baseTime = Math.min(baseTime, microsecondsPerCall(baseline));
  }
  const ratio = time / baseTime;
  const verdict = ratio > budget ? 'OVER the budget of' : 'budget';
  const times = `${time.toFixed(1)} µs / ${baseTime.toFixed(2)} µs`;
  console.log(name.padEnd(36), times.padStart(26), `= ${ratio.toFixed(1)}×  ${verdict} ${budget}×`);
  if (ratio > budget) process.exitCode = 1;
}

console.log('parseError / JSON.parse');
for (const [name, [status, body]] of Object.entries(TYPICAL)) {
  const text = JSON.stringify(body);
  compare(
    name,
    PARSE_BUDGET,
    [() => parseError(text, { status }), 500],
    [() => JSON.parse(text), 5000],
  );
}

console.log('\nTen times the field errors');
for (const count of [100, 1000]) {
  const [few, many] = [count, count * 10].map((size) => JSON.stringify(fastApi(size)));
  const parse = (text) => () => parseError(text, { status: 422 });
  compare(`${count * 10} / ${count}`, GROWTH_BUDGET, [parse(many), 1], [parse(few), 10]);
}
