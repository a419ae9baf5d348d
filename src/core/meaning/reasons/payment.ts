import type { ReasonEntry } from './entry';

/** Reasons about money and allowances. The first that matches wins. */
export const PAYMENT_REASONS = {
  insufficient_funds: {
    usualStatus: 402,
    stems: /fund|balance|money/,
    phrases: ['<lacking> <word>(funds?|balance|money)', '(funds|balance) (insufficient|too low)'],
    unless: ['credits?(?! card)|tokens?|points|leave|vacation'],
    stockWords: '<card>|<refused>|in|complete|purchase|transaction|payment',
  },

  card_expired: {
    usualStatus: 402,
    stems: /card/,
    openings: ['<card> expired', 'expired <card>'],
    unless: ['<notCard>'],
  },

  wrong_card_details: {
    usualStatus: 402,
    stems: /card|cv|expir|number|zip|pin|address/,
    phrases: [
      '<wrong> <cardDetail>',
      '<cardDetail> (check )?(<wrong>|<failed>|<refused>|incomplete)',
    ],
    codes: ['^incorrect (number|zip)$'],
    hints: { statuses: [402], phrases: ['<wrong> (number|zip|pin|address|card)'] },
    unless: ['<notCard>'],
    stockWords: '<card>',
    subjects: '<cardDetail>|zip|pin|address',
  },

  card_declined: {
    usualStatus: 402,
    stems: /card|declin|bank|issuer|processor|hono|fraud/,
    phrases: [
      '<refused> by <word>(bank|issuer|processor)|(bank|issuer) <refused>',
      '(because|but|as|payment|credit|debit|visa|mastercard|amex) <card> <refused>|not hono(u)?r',
    ],
    // With a word before it, it may be a report card or a key card.
    openings: ['(saved |default )?<card> (ending <gap>|on file )?<refused>', '<refused> <card>$'],
    codes: ['(generic|issuer|processor) declined?|(lost|stolen|pickup|restricted) card'],
    hints: { statuses: [402], phrases: ['card (not supported|<refused>)|fraudulent|^declined$'] },
    unless: ['<notCard>|access|permission'],
    yieldsTo: ['insufficient_funds', 'card_expired', 'wrong_card_details'],
    stockWords: 'by|bank|issuer',
    stockClauses: [
      '(use|try) (another|different) (<card>|payment method)',
      'contact (bank|card issuer)',
    ],
  },

  payment_failed: {
    usualStatus: 402,
    stems: /payment|charge|card|declined|processing|transaction|authentication/,
    phrases: [
      '(payment|charge)( attempt| method| intent| authentication| processing)* (<failed>|<refused>)(?! to (reach|meet|match))',
      '<cannot> (process|complete|charge) (payment|<card>)',
      'payment (could )?not (processed|completed|go through)|(while|error) processing (payment|<card>)',
    ],
    codes: ['card error|instrument declined'],
    yieldsTo: ['insufficient_funds', 'card_expired', 'wrong_card_details', 'card_declined'],
    hints: {
      statuses: [402],
      phrases: ['processing error|transaction (<failed>|<refused>)|authentication required|card'],
    },
    unless: ['<plan>|trial|add <word>card'],
    stockWords: 'occurred',
  },

  plan_required: {
    usualStatus: 402,
    stems: /plan|subscription|tier|premium|licen|upgrade|credit|trial|seat|available|more/,
    action: 'upgrade',
    phrases: [
      '(active subscription|premium|(paid|pro|higher|team|business|enterprise) plan|plan upgrade) <required>',
      '<must> (active |paid |valid |higher )<word><plan>',
      '<must> (premium|pro|team|business|enterprise) <plan>|requires subscription',
      'upgrade ((to )?<word><plan>|to (pro|business|enterprise))(?! (class|economy|seat|room))',
      'not (available|included) (on|in|with|for) (current |free |basic |starter )?<plan>',
      'only available (on|in|with|for|to) (paid|premium|pro|business|enterprise)',
      '(<lacking>|no|out of) credits($| (left|remaining|for))|credit balance too low',
    ],
    openings: ['(free )?(subscription|trial) (<expired>|ended|inactive)', 'no active subscription'],
    codes: [
      'plan limit( <exceeded>|$)|feature not in plan|subscription required|insufficient credit',
    ],
    hints: {
      statuses: [0, 402, 403],
      phrases: [
        // With another word before it, it may be a flight plan or a driving licence.
        '^((valid|active|paid|pro|enterprise|<plan>) )?(<plan>|upgrade) <required>|subscription <required>',
        '(seats?|credits?) <required>|<lacking> credits?|(purchase|buy) more|^upgrade to',
        '(limit|maximum) <longGap>(for|of|on) (current )?plan',
        'plan (limited|allows|not (include|allow|support))',
      ],
    },
    stockClauses: ['(upgrade|renew)( <plan>)?( to continue)?'],
    unless: [
      '<cannot> upgrade',
      'push|graphql|(app|client|browser) (version|upgrade)',
      'plan of|(driving|driver|drivers) licen[cs]e|licen[cs]e to (drive|rent|book)',
    ],
    subjects: 'credits?|trial|seats?|pro|team|business|enterprise|<expired>|ended',
  },

  quota_exceeded: {
    usualStatus: 429,
    stems: /quota|limit/,
    action: 'retry',
    phrases: [
      'quota (limit )?<exceeded>|(<exceeded>|over|out of|<lacking>) <gap>quota',
      '(daily|weekly|monthly|usage|storage) <word>limit <exceeded>',
      '<exceeded> (daily|weekly|monthly|usage|storage) <word>limit',
    ],
    unless: ['per (second|minute)|rate limit|withdrawal|transfer', '(sales|hiring|fishing) quota'],
    stockWords: 'current|api|daily|weekly|monthly|storage|usage|workspace|project|team|month',
    subjects: 'daily|weekly|monthly|storage',
  },
} satisfies Record<string, ReasonEntry>;
