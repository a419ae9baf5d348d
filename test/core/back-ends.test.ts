import { describe, test } from 'vitest';
import { checkSample } from './responses/check-sample';
import { customHandlers } from './responses/custom-handlers';
import { envelopes } from './responses/envelopes';
import { frameworks } from './responses/frameworks';
import { nodeFrameworks } from './responses/node-frameworks';
import { otherFrameworks } from './responses/other-frameworks';
import { products } from './responses/products';
import { standards } from './responses/standards';

describe.each(
  Object.entries({
    envelopes,
    standards,
    frameworks,
    nodeFrameworks,
    otherFrameworks,
    products,
    customHandlers,
  }),
)('%s', (_, samples) => {
  test.each(samples)('$name', (sample) => checkSample(sample));
});
