import type { ReasonEntry } from './entry';

/** Reasons about who the reader is. The first that matches wins, so the narrower comes first. */
export const SIGN_IN_REASONS = {
  page_expired: {
    action: 'reload',
    phrases: [
      '<csrf> <gap>(token|cookie|check|validation|verification|violation|<failed>|<mismatch>|<missing>|<wrong>)',
      '(<wrong>|<missing>|against) <csrf>',
    ],
    openings: ['page <expired>'],
    codes: ['(e?bad)?<csrf>(token|error)?'],
    statuses: [419],
    stockWords: 'due inactivity',
  },

  bot_check_failed: {
    phrases: [
      '<captcha> <gap>(<failed>|<wrong>|<expired>|<missing>|<required>|<mismatch>)',
      '(<wrong>|<missing>|<failed>|<expired>|complete|solve|<cannot> verify) <captcha>',
      '(bot|human) (check|verification) <failed>|bot detected',
    ],
    codes: ['<captcha>'],
    unless: ['secret|not (enabled|configured)|unavailable'],
    stockWords: 'verification|validation|token|response|process',
  },

  account_locked: {
    openings: ['<account> <locked>', '<locked> <account>', 'locked out$'],
    phrases: ['<account> (<locked>|blocked) (after|due to|because of) (too many|multiple)'],
    unless: ['bank|ledger|recipient'],
    stockWords: 'due|because|after|too many|multiple|<failed>|<signIn>|attempts|consecutive',
  },

  account_disabled: {
    openings: ['<account> <disabled>', '<disabled> <account>$', '(banned|suspended)$'],
    codes: ['^<disabled> exception'],
    unless: ['bank|ledger|recipient|target|destination|^(?!.*<account>).+ (banned|suspended)$'],
    stockWords: 'by|administrator|admin|deleted',
  },

  email_unverified: {
    phrases: [
      '<verify> (\\w+ )?<email> (before|first|to)',
      '<email> (verification|confirmation) <required>',
    ],
    openings: [
      '(<account> )?(<email>|<account>) (not |un|<must> )<verified>',
      '(unverified|unconfirmed) (<email>|<account>)$',
      '(<must> )?<verify> <email>$',
    ],
    codes: ['<email> needs verification'],
    unless: ['sender|recipient|bank|identity|domain|<mismatch>|<failed>|<wrong>|<expired>'],
    stockWords: 'continuing|(logging|signing) in|<signIn>|<must>',
  },

  wrong_code: {
    phrases: ['(<unusable> )+<oneTimeCode>', '<oneTimeCode>( <unusable>| <mismatch>)+'],
    codes: ['^(form )?code (<mismatch>|incorrect)', '^expired code', '^auth code expired'],
    hints: {
      statuses: [401],
      phrases: ['^(<unusable> )+(code|pin)$', '^(code|pin)( <unusable>)+$'],
    },
    unless: ['card|link'],
    stockWords: 'token',
  },

  second_factor_required: {
    phrases: [
      '(<secondFactor>|t?otp) <gap><required>',
      '(<must>|missing) (\\w+ )?(<secondFactor>|t?otp)',
      'insufficient aal',
    ],
    unless: ['not required'],
    stockWords: '<auth>|verification|code',
  },

  link_expired: {
    phrases: [
      '<link> (<wrong> )?(<expired>|already used)',
      '(<wrong> )?expired (\\w+ ){0,2}<link>',
    ],
    codes: ['<wrong> (action|oob) code'],
    hints: {
      statuses: [400, 401, 403, 404, 410, 422],
      phrases: [
        '<wrong> (password )?(reset|recovery|verification|confirmation|activation|magic) (link|token)',
        '(reset|reset password|recovery|verification|confirmation|activation|magic) (link|token) <wrong>',
      ],
    },
    stockWords: '<password>|<email>|<wrong>|already used',
    subjects: 'invit(e|ation)',
  },

  weak_password: {
    phrases: [
      '(weak|pwned|breached|compromised|insecure) <password>',
      '<password> (too )?(weak|common|short|simple|pwned|breached|compromised|not strong enough)',
      '<password> (not (meet|conform|satisfy)|violates) <gap>(policy|requirements?|criteria)',
      '<password> <gap>data breach',
    ],
    openings: ['(new )?<password> <must> (contain |include )?at least'],
    codes: [
      '<password> (strength|policy|length too short|requires (digit|upper|lower|non|unique))',
      '(register|reset|update) <gap>invalid <password>',
    ],
    rule: 'weakPassword',
    subjects: 'short|common|breach(ed)?|compromised',
  },

  reauthentication_required: {
    action: 'signIn',
    phrases: [
      '(recent|fresh) (<auth>|session|token) <required>|<required> (recent|fresh) <auth>',
      're ?(auth|authentication|verification) <required>|<must> re ?authenticat(e|ion)',
      'session not fresh|credential too old|step up (<auth> )?<required>',
    ],
    codes: ['insufficient user authentication|session refresh required|sudo (mode )?required'],
    stockWords: 'sensitive',
  },

  wrong_credentials: {
    phrases: [
      '<wrong> (<loginName> |<auth> |current |old )*(<password>|<credentials>)',
      '(<password>|<credentials>)( <loginName>| combination)?( <wrong>)',
      '<credentials> <mismatch>|<loginName> <password> (combination )?<mismatch>',
      '(<cannot> (<signIn>|authenticate)|no (active )?<account>( found)?) with <credentials>',
    ],
    openings: ['<wrong> <signIn>( attempt)?$', 'unknown <loginName> <wrong> <password>'],
    codes: ['password auth <failed>|<signIn> <failed>'],
    hints: { statuses: [401], phrases: ['^<signIn> <failed>', '^<password> <mismatch>'] },
    unless: [
      // A new password that breaks a rule, and the credentials of a program
      'new <password>|<password> (format|length|reset|confirmation|hash)|characters|<must> contain',
      'token|api key|client|smtp|database|aws|integration|webhook|<missing>|<expired>',
      // What FastAPI's and Google's guards say of a bad token
      'invalid authentication credentials',
    ],
    stockWords: '<loginName>|<password>|<auth>|records|combination',
  },

  session_expired: {
    action: 'signIn',
    phrases: ['(jwt|(access|refresh|bearer|id|auth) token)( <unusable>)+', 'token expired error'],
    openings: ['<session>( <unusable>| ended)+', '(<unusable> )+<session>'],
    codes: [
      '^(auth )?(user )?token expired$',
      'refresh token (not found|already used)|pgrst30[13]',
    ],
    hints: {
      statuses: [0, 401, 403],
      phrases: [
        '(token|signature|<signIn>|<credentials>)( <unusable>)+',
        '(<unusable> )+(token|signature)',
        '<session> not (found|exist)|<cannot> validate <credentials>',
        '^auth invalid$|^authentication failed$|invalid authentication credentials',
      ],
    },
    unless: [
      'checkout|payment|upload|booking|<link>|api key|webhook|session (date|time|type|name)',
    ],
    stockWords: 'token|due|inactivity|<missing>',
  },

  sign_in_required: {
    action: 'signIn',
    phrases: [
      '(<must>|not) <signedIn>',
      '<must> (<signIn>|authenticate)(?! (with|using|as|from))',
      '(authentication|<signIn>) <required>|<required> (authentication|<signIn>)',
    ],
    openings: [
      'unauthenticated',
      '<signIn> (first|to continue)',
      'auth <required>',
      '(authentication|auth) (<credentials> not$|(session |token )?missing)',
    ],
    hints: {
      statuses: [0, 401, 403],
      phrases: [
        '^(no|missing) (<auth> |authorization |access |bearer )?(token|session|<credentials>|header)',
        '(token|authorization( header)?|<credentials>) (<missing>|<required>|not$)',
        '^<signIn>( again)?$',
      ],
    },
    unless: ['card|payment|3 ?ds?|smtp|proxy|recipient|(<signIn>|<signedIn>) as|<password>'],
    stockWords: 'full|sign up|before|continuing|first|<auth>|authorization|denied',
  },

  missing_scope: {
    phrases: [
      '(insufficient|missing|lacks?|lacking|<required>) (required |oauth |authentication )?scopes?',
    ],
    codes: ['scopes? (denied|missing|insufficient|<required>)'],
    hints: {
      statuses: [403],
      phrases: ['(not|without) (<required> )?scopes?', 'scopes? (<missing>|<required>)'],
    },
    stockWords: 'token',
  },
} satisfies Record<string, ReasonEntry>;
