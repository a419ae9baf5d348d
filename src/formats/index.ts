import type { ErrorFormat } from '../core/types';
import { awsFormat } from './aws';
import { firebaseFormat } from './firebase';
import { googleFormat } from './google';
import { kubernetesFormat } from './kubernetes';
import { paypalFormat } from './paypal';
import { salesforceFormat } from './salesforce';
import { stripeFormat } from './stripe';

export {
  awsFormat,
  firebaseFormat,
  googleFormat,
  kubernetesFormat,
  paypalFormat,
  salesforceFormat,
  stripeFormat,
};

/** Every format of this entry point, for the `formats` option. */
export const vendorFormats: readonly ErrorFormat[] = [
  awsFormat,
  firebaseFormat,
  googleFormat,
  kubernetesFormat,
  paypalFormat,
  salesforceFormat,
  stripeFormat,
];
