import { describe, test } from 'vitest';
import { checkSample } from './responses/check-sample';
import { otherFrameworks } from './responses/other-frameworks';

describe.each(Object.entries({ otherFrameworks }))('%s', (_, samples) => {
  test.each(samples)('$name', (sample) => checkSample(sample));
});
