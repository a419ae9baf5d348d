import type { Sayings } from './types';

export const PAYMENT: Record<string, Sayings> = {
  plan_required: {
    says: [
      '402 subscription_required',
      '403 team_plan_required',
      '402 Insufficient credits',
      '403 Upgrade your plan to add more members.',
      '403 This feature is not available on your current plan.',
      '403 This feature requires a Pro plan.',
      '402 Your trial has expired.',
      '403 An active subscription is required.',
      '403 upgrade_required',
      '403 Your plan does not include API access.',
      '403 PLAN_LIMIT_REACHED',
      '403 Exports are only available on the Business plan.',
      '402 subscription_expired',
    ],
    nearMisses: [
      '400 plan_required',
      '400 A floor plan is required.',
      '409 You already have a subscription.',
      '426 Upgrade Required',
      '500 Failed to upgrade subscription',
      '400 You cannot upgrade to the same plan.',
      "400 You don't have enough credits to graduate.",
      '422 Subscription is required.',
    ],
  },
  quota_exceeded: {
    says: [
      '400 quota_exceeded',
      '429 insufficient_quota',
      '403 storageQuotaExceeded',
      '403 dailyLimitExceeded',
      '429 You exceeded your current quota.',
      '403 Monthly usage limit reached',
      '429 You have reached your daily limit.',
    ],
    nearMisses: [
      '429 Rate limit exceeded',
      '400 The sales quota must be positive.',
      '429 Quota exceeded for requests per minute',
      '400 Character limit exceeded',
    ],
  },
  card_declined: {
    says: [
      '402 card_declined',
      '402 Your card was declined.',
      '402 do_not_honor',
      '400 The payment was declined by your bank.',
      '402 generic_decline',
      '400 CARD_DECLINED',
    ],
    nearMisses: [
      '409 The invitation was declined.',
      '400 This gift card was not accepted.',
      '403 Access to this card denied',
    ],
  },
  insufficient_funds: {
    says: [
      '402 insufficient_funds',
      '400 Insufficient balance',
      '402 Your card has insufficient funds.',
      '422 Not enough funds in your wallet.',
      '400 balance_insufficient',
    ],
    nearMisses: [
      '402 Insufficient credits',
      '400 Insufficient leave balance',
      '403 Insufficient permissions',
      '400 The journal is out of balance.',
    ],
  },
  card_expired: {
    says: ['402 expired_card', '402 Your card has expired.', '400 CARD_EXPIRED'],
    nearMisses: [
      '400 This gift card has expired.',
      '400 Your library card expired in May.',
      '400 gift_card_expired',
    ],
  },
  wrong_card_details: {
    says: [
      '402 incorrect_cvc',
      '402 incorrect_number',
      '402 invalid_expiry_year',
      '402 Your card number is incorrect.',
      "402 Your card's security code is invalid.",
      '400 CVV_FAILURE',
      "402 Your card's expiration year is invalid.",
    ],
    nearMisses: ['400 invalid_number', '400 Invalid gift card number', '400 Invalid phone number'],
  },
  payment_failed: {
    says: [
      '402 payment_failed',
      '402 processing_error',
      '400 Your payment could not be processed.',
      '402 payment_intent_authentication_failure',
      '422 INSTRUMENT_DECLINED',
      '402 authentication_required',
      '402 An error occurred while processing your card.',
    ],
    nearMisses: [
      '402 Payment required',
      '404 Payment not found',
      '422 processing_error',
      '402 Add a card to keep your plan.',
    ],
  },
};
