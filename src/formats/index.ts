import type { ErrorFormat } from '../core/types';
import { awsFormat } from './aws';
import { bearerFormat } from './bearer';
import { fastifyFormat } from './fastify';
import { firebaseFormat } from './firebase';
import { googleFormat } from './google';
import { kubernetesFormat } from './kubernetes';
import { nestFormat } from './nest';
import { paypalFormat } from './paypal';
import { salesforceFormat } from './salesforce';
import { stripeFormat } from './stripe';

export {
  awsFormat,
  bearerFormat,
  fastifyFormat,
  firebaseFormat,
  googleFormat,
  kubernetesFormat,
  nestFormat,
  paypalFormat,
  salesforceFormat,
  stripeFormat,
};

/** Every format of this entry point, for the `formats` option. */
export const vendorFormats: readonly ErrorFormat[] = [
  awsFormat,
  bearerFormat,
  fastifyFormat,
  firebaseFormat,
  googleFormat,
  kubernetesFormat,
  nestFormat,
  paypalFormat,
  salesforceFormat,
  stripeFormat,
];
