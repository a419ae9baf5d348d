import type { ReasonEntry } from './entry';

/** Reasons about the state of the reader's account. The first that matches wins. */
export const ACCOUNT_REASONS = {
  account_locked: {
    usualStatus: 403,
    plausibleOn: [401, 403, 423, 429],
    stems: /lock/,
    openings: ['<account> <locked>', '<locked> <account>', 'locked out$'],
    hints: { statuses: [401, 403, 423, 429], phrases: ['locked out'] },
    phrases: ['<account> (<locked>|blocked) (after|due to|because of) (too many|multiple)'],
    unless: ['bank|ledger|recipient'],
    stockWords: 'due|because|after|having|too many|multiple|<failed>|<signIn>|attempts|consecutive',
    stockClauses: ['too many (<failed> )?(<signIn> )?attempts'],
  },

  account_disabled: {
    usualStatus: 403,
    stems: /abled|activ|suspended|banned|blocked|terminated/,
    openings: [
      '<account> <disabled>( deleted)?($| (by|for|due|because|until|after|pending|contact|error|exception))',
      '<disabled> <account>$',
      '(banned|suspended)( from (app|application|site|service))?$',
    ],
    codes: ['^<disabled> exception'],
    unless: [
      // Someone else's account, or one that is blocked "by you"
      'bank|ledger|recipient|target|destination|them|their|blocked by$',
      '^(?!.*<account>).+ (banned|suspended)$',
    ],
    stockWords: 'by|administrator|admin|deleted',
  },

  email_unverified: {
    usualStatus: 403,
    plausibleOn: [401, 403],
    stems: /verif|confirm|activated/,
    phrases: [
      '<verify> <word><email> (before|first|to)',
      '<email> (verification|confirmation) <required>',
    ],
    openings: [
      '(<account> )?(<email>|<account>) (not |un|<must> )<verified>',
      '(unverified|unconfirmed) (<email>|<account>)$',
      '(<must> )?<verify> <email>$|<verify> account (first|before)',
      '<account> not activated',
    ],
    codes: ['<email> needs verification'],
    hints: { statuses: [401, 403], phrases: ['<email> before <account> can activated'] },
    unless: ['sender|recipient|bank|identity|domain|<mismatch>|<failed>|<wrong>|<expired>'],
    stockWords: 'continuing|proceeding|(logging|signing) in|<signIn>|<must>|can',
    stockClauses: ['check (<email>|inbox)( for <mailedFor> (link|<email>))?'],
  },
} satisfies Record<string, ReasonEntry>;
