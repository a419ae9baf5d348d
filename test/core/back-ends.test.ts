import { describe, test } from 'vitest';
import { checkSample } from './responses/check-sample';
import { envelopes } from './responses/envelopes';
import { frameworks } from './responses/frameworks';
import { nodeFrameworks } from './responses/node-frameworks';
import { otherFrameworks } from './responses/other-frameworks';
import { standards } from './responses/standards';

describe.each(
  Object.entries({ envelopes, standards, frameworks, nodeFrameworks, otherFrameworks }),
)('%s', (_, samples) => {
  test.each(samples)('$name', (sample) => checkSample(sample));
});
