import fc from 'fast-check';
import { isApiError, parseError, readError, redact } from 'react-error-envelope/core';
import { vendorFormats } from 'react-error-envelope/formats';
import { expect, test } from 'vitest';

const seeded = { seed: 9457, numRuns: 500 };

const key = fc.constantFrom(
  ...'error errors code message detail details data field path loc source type status title extensions children constraints params properties response headers cause name json toString __proto__ apiError email'.split(
    ' ',
  ),
);
const fragment = fc.constantFrom(
  ...'Bearer |token|password|=|: |"|\'|sk-|/home/|/|://|@|at |\n| |.js|:1|SELECT | FROM |[redacted]|abc123XYZ|word|.|{|['.split(
    '|',
  ),
);
const text = fc.oneof(
  fc.string(),
  fc.array(fragment, { maxLength: 14 }).map((parts) => parts.join('')),
);
const status = fc.constantFrom(200, 400, 403, 409, 422, 500);
// Random keys would never meet a rule, so bodies are built from the names that the reader knows.
const body = fc
  .jsonValue()
  .chain((leaf) => fc.object({ key, values: [text, key, status, fc.constant(leaf)], maxDepth: 4 }));

test('the reader never throws', async () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof(anything, body), async (input) => {
      for (const error of [parseError(input), await readError(input, { formats: vendorFormats })]) {
        expect(isApiError(error)).toBe(true);
        expect(error.message).toMatch(/\S/);
      }
    }),
    seeded,
  );
});

test('any bytes keep their status', async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), async (bytes) => {
      expect((await readError(new Response(bytes, { status: 503 }))).kind).toBe('unavailable');
    }),
    seeded,
  );
});

test('well-formed JSON is always usable, and its error survives JSON', () => {
  fc.assert(
    fc.property(body, status, (input, status) => {
      const error = parseError(JSON.stringify({ ...input, apiError: undefined }), { status });
      const json = JSON.stringify(error);
      expect(error.bodyProblem).toBeUndefined();
      expect(JSON.stringify(parseError(JSON.parse(json)))).toBe(json);
    }),
    seeded,
  );
});

test('redacting twice changes nothing', () => {
  fc.assert(
    fc.property(text, (input) => redact(redact(input)) === redact(input)),
    { ...seeded, numRuns: 5000 },
  );
});

test('a planted secret never comes out', () => {
  const core = 'Zx81Qw77Lp02';
  const secret = fc.constantFrom(
    `Bearer ${core}`,
    `sk-${core}`,
    `password=${core}`,
    `/home/${core}/a`,
    `db://a:${core}@b`,
  );
  const words = fc.stringMatching(/^[A-Za-z ,]{0,20}$/);
  fc.assert(
    fc.property(
      body,
      fc.array(key, { maxLength: 3 }),
      words,
      secret,
      status,
      fc.boolean(),
      (base, path, before, secret, status, asKey) => {
        const leaf = asKey ? { [secret]: ['Is bad.'] } : `${before} ${secret} was sent`;
        const planted = path.reduce<unknown>((inner, name) => ({ ...base, [name]: inner }), leaf);
        const error = parseError(JSON.stringify(planted), { status });
        expect(JSON.stringify([error, { ...error }, error.stack]).toLowerCase()).not.toContain(
          core.toLowerCase(),
        );
      },
    ),
    { ...seeded, numRuns: 1500 },
  );
});
