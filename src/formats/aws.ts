import { decodeEntities } from '../core/body/text/plain-text';
import { isString } from '../core/guards';
import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';

/** Codes that mean "slow down" without saying so, and come with a 400. */
const THROTTLED = /ThroughputExceeded|RequestLimitExceeded/;

function elementText(xml: string, name: string) {
  const text = new RegExp(`<${name}>([^<]*)</${name}>`, 'i').exec(xml)?.[1];
  return text && decodeEntities(text);
}

/**
 * Amazon Web Services: the XML errors of S3 and its imitators, and namespaced exception names.
 *
 * @example
 * registerFormats([awsFormat]);
 */
export const awsFormat: ErrorFormat = ({ body, headers }) => {
  if (isString(body) && /<(Error|RestException)>/.test(body)) {
    return {
      code: elementText(body, 'Code'),
      serverMessage: elementText(body, 'Message'),
      requestId: elementText(body, 'RequestId'),
    };
  }
  // "com.amazonaws.dynamodb#ThrottlingException", or "ThrottlingException:http://internal…"
  const type = textAt(body, '__type') ?? headers.get('x-amzn-errortype');
  const code = type?.split(':')[0]?.split('#').pop();
  if (!code) {
    return undefined;
  }
  return { code, kind: THROTTLED.test(code) ? 'rate_limited' : undefined };
};
