import type { ErrorFormat } from '../core/error/types';
import { awsFormat } from './aws';
import { bearerFormat } from './bearer';
import { fastifyFormat } from './fastify';
import { firebaseFormat } from './firebase';
import { githubFormat } from './github';
import { googleFormat } from './google';
import { herokuFormat } from './heroku';
import { kubernetesFormat } from './kubernetes';
import { nestFormat } from './nest';
import { oktaFormat } from './okta';
import { paypalFormat } from './paypal';
import { salesforceFormat } from './salesforce';
import { slackFormat } from './slack';
import { stripeFormat } from './stripe';
import { traceIdFormat } from './trace-id';

export {
  awsFormat,
  bearerFormat,
  fastifyFormat,
  firebaseFormat,
  githubFormat,
  googleFormat,
  herokuFormat,
  kubernetesFormat,
  nestFormat,
  oktaFormat,
  paypalFormat,
  salesforceFormat,
  slackFormat,
  stripeFormat,
  traceIdFormat,
};

/**
 * Every format of this entry point.
 *
 * @example
 * registerFormats(vendorFormats);
 */
export const vendorFormats: readonly ErrorFormat[] = [
  awsFormat,
  bearerFormat,
  fastifyFormat,
  firebaseFormat,
  githubFormat,
  googleFormat,
  herokuFormat,
  kubernetesFormat,
  nestFormat,
  oktaFormat,
  paypalFormat,
  salesforceFormat,
  slackFormat,
  stripeFormat,
  traceIdFormat,
];
