import { isString } from '../core/guards';
import type { ErrorFormat } from '../core/types';
import { textAt } from './lookup';

const XML_ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function elementText(xml: string, name: string) {
  return new RegExp(`<${name}>([^<]*)</${name}>`, 'i')
    .exec(xml)?.[1]
    ?.replace(/&(lt|gt|amp|quot|apos);/g, (entity, key: string) => XML_ENTITIES[key] ?? entity);
}

/** Amazon Web Services: the XML errors of S3 and its imitators, and namespaced exception names. */
export const awsFormat: ErrorFormat = ({ body, headers }) => {
  if (isString(body) && body.includes('<Error>')) {
    return {
      code: elementText(body, 'Code'),
      serverMessage: elementText(body, 'Message'),
      requestId: elementText(body, 'RequestId'),
    };
  }
  // "com.amazonaws.dynamodb#ThrottlingException", or "ThrottlingException:http://internal…"
  const type = textAt(body, '__type') ?? headers.get('x-amzn-errortype');
  return type ? { code: type.split(':')[0]?.split('#').pop() } : undefined;
};
