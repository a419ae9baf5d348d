import type { ReasonEntry } from './entry';

/** Reasons about money and allowances. The first that matches wins. */
export const PAYMENT_REASONS = {
  insufficient_funds: {
    phrases: ['<lacking> (\\w+ )?(funds?|balance|money)', '(funds|balance) (insufficient|too low)'],
    unless: ['credits?(?! card)|tokens?|points|leave|vacation'],
    stockWords: '<card>|<refused>|in|complete|purchase|transaction|payment',
  },

  card_expired: {
    openings: ['<card> expired', 'expired <card>'],
    unless: ['gift|loyalty|membership|library|id card'],
  },

  wrong_card_details: {
    phrases: [
      '<wrong> <cardDetail>',
      '<cardDetail> (check )?(<wrong>|<failed>|<refused>|incomplete)',
    ],
    codes: ['^incorrect (number|zip)$'],
    hints: { statuses: [402], phrases: ['<wrong> (number|zip|pin|address|card)'] },
    unless: ['gift|loyalty|membership|library|id card'],
    stockWords: '<card>',
    subjects: '<cardDetail>|zip|pin|address',
  },

  card_declined: {
    phrases: ['<card> <refused>', '<refused> (by )?(<card>|bank|issuer)', 'not hono(u)?r'],
    codes: ['(generic|issuer|processor) declined?|(lost|stolen|pickup|restricted) card'],
    hints: { statuses: [402], phrases: ['card not supported|fraudulent|^declined$'] },
    unless: ['gift|loyalty|membership|library|id card|access|permission'],
    stockWords: 'by|bank|issuer',
  },

  payment_failed: {
    phrases: [
      '(payment|charge)( attempt| method| intent| authentication| processing)? (<failed>|<refused>)',
      '<cannot> (process|complete|charge) (payment|<card>)',
      'payment (could )?not (processed|completed|go through)|(while|error) processing (payment|<card>)',
    ],
    codes: ['card error|instrument declined'],
    hints: {
      statuses: [402],
      phrases: ['processing error|transaction (<failed>|<refused>)|authentication required|card'],
    },
    unless: ['<plan>|trial|add (\\w+ )?card'],
    stockWords: 'occurred',
  },

  plan_required: {
    action: 'upgrade',
    phrases: [
      '(subscription|premium|(paid|pro|higher|team|business|enterprise) plan|plan upgrade) <required>',
      '<must> (active |paid |valid |higher )(\\w+ )?<plan>',
      '<must> (premium|pro|team|business|enterprise) <plan>|requires subscription',
      'upgrade (to )?(\\w+ )?<plan>|upgrade to (pro|business|enterprise)',
      'not (available|included) (on|in|with|for) (current |free |basic |starter )?<plan>',
      'only available (on|in|with|for|to) (paid|premium|pro|business|enterprise)',
      '(<lacking>|no) credits|insufficient credit|credit balance too low',
    ],
    openings: ['(free )?(subscription|trial) (<expired>|ended|inactive)', 'no active subscription'],
    codes: ['plan limit|feature not in plan'],
    hints: {
      statuses: [0, 402, 403],
      phrases: ['(<plan>|upgrade|seats?|credits?) <required>|(purchase|buy) more'],
    },
    unless: ['push|graphql|(app|client|browser) (version|upgrade)'],
    subjects: 'credits?|trial|seats?|pro|team|business|enterprise|<expired>|ended',
  },

  quota_exceeded: {
    action: 'retry',
    phrases: [
      'quota (limit )?<exceeded>|(<exceeded>|over|<lacking>) <gap>quota',
      '(daily|weekly|monthly|usage|storage) (\\w+ )?limit <exceeded>',
      '<exceeded> (daily|weekly|monthly|usage|storage) (\\w+ )?limit',
    ],
    unless: ['per (second|minute)|rate limit|withdrawal|transfer'],
    stockWords: 'current|api',
    subjects: 'daily|weekly|monthly|storage',
  },
} satisfies Record<string, ReasonEntry>;
