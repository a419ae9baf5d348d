import type { ReasonEntry } from './entry';

/** Reasons about who the reader is. The first that matches wins, so the narrower comes first. */
export const SIGN_IN_REASONS = {
  page_expired: {
    usualStatus: 419,
    action: 'reload',
    phrases: [
      '<csrf> <gap>(token|cookie|check|validation|verification|violation|<failed>|<mismatch>|<missing>|<wrong>)',
      '(<wrong>|<missing>|against|from|<cannot> verify) <csrf>',
    ],
    openings: ['page <expired>'],
    codes: ['(e?bad)?<csrf>(token|error)?|cookie invalid nonce'],
    statuses: [419],
    stockWords: 'due|inactivity',
    stockClauses: ['(refresh|reload)( page)?( try again)?'],
  },

  bot_check_failed: {
    usualStatus: 400,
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
    usualStatus: 403,
    openings: ['<account> <locked>', '<locked> <account>', 'locked out$'],
    hints: { statuses: [401, 403, 423, 429], phrases: ['locked out'] },
    phrases: ['<account> (<locked>|blocked) (after|due to|because of) (too many|multiple)'],
    unless: ['bank|ledger|recipient'],
    stockWords: 'due|because|after|too many|multiple|<failed>|<signIn>|attempts|consecutive',
    stockClauses: ['too many (<failed> )?(<signIn> )?attempts'],
  },

  account_disabled: {
    usualStatus: 403,
    openings: [
      '<account> <disabled>( deleted)?($| (by|for|due|because|until|after|pending|contact|error|exception))',
      '<disabled> <account>$',
      '(banned|suspended)( from (app|application|site|service))?$',
    ],
    codes: ['^<disabled> exception'],
    unless: ['bank|ledger|recipient|target|destination|^(?!.*<account>).+ (banned|suspended)$'],
    stockWords: 'by|administrator|admin|deleted',
  },

  email_unverified: {
    usualStatus: 403,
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
    unless: ['sender|recipient|bank|identity|domain|<mismatch>|<failed>|<wrong>|<expired>'],
    stockWords: 'continuing|(logging|signing) in|<signIn>|<must>',
    stockClauses: ['check (<email>|inbox)( for <mailedFor> (link|<email>))?'],
  },

  wrong_code: {
    usualStatus: 400,
    phrases: ['(<unusable> )+<oneTimeCode>', '<oneTimeCode>( <unusable>| <mismatch>)+'],
    codes: [
      '^(form )?code (<mismatch>|incorrect)',
      '^expired code',
      '^auth code expired',
      '(<secondFactor>|t?otp) (verification|challenge) (<failed>|<refused>|expired)',
    ],
    openings: ['(wrong|incorrect) code$'],
    hints: {
      statuses: [401],
      phrases: ['^(<unusable> )+(code|pin)$', '^(code|pin)( <unusable>)+$'],
    },
    unless: ['card|link'],
    yieldsTo: ['link_expired'],
    stockWords: 'token',
    stockClauses: ['request new( one| code)?', 'token <expired> <wrong>'],
  },

  second_factor_required: {
    usualStatus: 403,
    phrases: [
      '(<secondFactor>|t?otp) <gap><required>',
      '(<must>|missing) <word>(<secondFactor>|t?otp)',
      'insufficient aal',
    ],
    unless: ['not required'],
    stockWords: '<auth>|verification|code',
  },

  link_expired: {
    usualStatus: 410,
    phrases: ['<link> (<wrong> )?(<expired>|already used)', '(<wrong> )?expired <gap><link>'],
    codes: ['<wrong> (action|oob) code', '<mailedFor> <word><wrong> token'],
    hints: {
      statuses: [400, 401, 403, 404, 410, 422],
      phrases: ['<wrong> (password )?<mailedFor> (link|token)', '<mailedFor> (link|token) <wrong>'],
    },
    stockWords: '<password>|<email>|<wrong>|already used',
    stockClauses: ['request new( one| link)?'],
    subjects: 'invit(e|ation)',
  },

  weak_password: {
    usualStatus: 422,
    phrases: [
      '(weak|pwned|breached|compromised|insecure) <password>',
      '<password> (too )?(weak|common|short|simple|pwned|breached|compromised|easy to guess|not (strong|long) enough)',
      '<password> (not (meet|conform|satisfy)|violates) <gap>(policy|requirements?|criteria)',
      '<password> <gap>data breach',
      '<wrong> <password>\\n(minimum|must)',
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
    usualStatus: 401,
    action: 'signIn',
    phrases: [
      '(recent|fresh) (<auth>|session|token) <required>|<required> (recent|fresh) <auth>',
      're ?(auth|authentication|verification) <required>|<must> re ?authenticat(e|ion)|re ?authenticate to',
      'session not fresh|credential too old|step up (<auth> )?<required>',
    ],
    codes: ['insufficient user authentication|session refresh required|sudo (mode )?required'],
    hints: { statuses: [401, 403, 423], phrases: ['^<password> confirmation <required>'] },
    stockWords: 'sensitive',
    stockClauses: ['<signIn> again( before retrying request)?', 'operation sensitive'],
  },

  wrong_credentials: {
    usualStatus: 401,
    phrases: [
      '<wrong> (<loginName> |<auth> |current |old )*(<password>|<credentials>)',
      '(<password>|<credentials>)( <loginName>| combination)? <wrong>',
      '<password> for <gap>(wrong|incorrect)',
      'enter correct <loginName> <password>',
      '<credentials> <mismatch>|<loginName> <password> (combination )?<mismatch>',
      '(<cannot> (<signIn>|authenticate)|no (active )?<account>( found)?) with <credentials>',
    ],
    openings: ['<wrong> <signIn>( attempt)?$', 'unknown <loginName> <wrong> <password>'],
    codes: ['password auth <failed>|^(auth )?<signIn> <failed>|current password mismatch'],
    hints: {
      statuses: [401],
      phrases: [
        '^<signIn> <failed>$',
        '<password> <gap><mismatch>|(no|not) <longGap><loginName> <password>',
        // A wrong password must not be sent twice, so it is known in the larger Latin languages too.
        '(passwort|senha|contraseña|mot de passe|wachtwoord|credencia(is|les)) <gap>(falsch|ungültig|onjuist|inv[aá]lid\\w*|incorrec?t\\w*)',
        '(falsches|ungültiges) passwort',
      ],
    },
    unless: [
      // A new password that breaks a rule, and the credentials of a program
      'new <password>|<password> (format|length|reset|confirmation|hash)|characters|<must> contain',
      'token|api key|client|smtp|database|aws|integration|webhook|missing|<expired>',
      // What FastAPI's and Google's guards say of a bad token
      'invalid authentication credentials',
    ],
    yieldsTo: ['weak_password'],
    stockWords: '<loginName>|<password>|<auth>|records|combination',
    stockClauses: ['use another method', 'check <gap>(<credentials>|<password>)( try again)?'],
  },

  session_expired: {
    usualStatus: 401,
    action: 'signIn',
    phrases: [
      '(jwt|(access|refresh|bearer|id|auth) token)( <unusable>)+',
      'token expired error',
      '^token not active$',
    ],
    openings: [
      '<session>( <unusable>)+($| (due|after|because|<signIn>|error|app error|exception))',
      '(<unusable> )+<session>( id| token| cookie| error)?$',
    ],
    codes: [
      '^(auth )?(user )?token expired$',
      'refresh token (not found|already used)|pgrst30[13]',
    ],
    hints: {
      statuses: [0, 401, 403],
      phrases: [
        '(token|signature|<signIn>|<credentials>)( <unusable>)+',
        '(<unusable> )+(token|signature)',
        '^(logged|signed) out|session ended|token <failed>',
        '<session> not (found|exist)|<cannot> validate <credentials>',
        '^auth invalid$|^authentication failed$|invalid authentication credentials',
      ],
    },
    unless: [
      'checkout|payment|upload|booking|<link>|api key|webhook|session (date|time|type|name)',
    ],
    statuses: [440],
    stockWords: 'token|due|inactivity|incoming|<missing>',
    stockClauses: ['(<signIn>|re ?authenticate)( again)?( to continue)?'],
  },

  sign_in_required: {
    usualStatus: 401,
    action: 'signIn',
    phrases: [
      '(<must>|not) <signedIn>',
      '<must> (<signIn>|authenticate)(?! (with|using|as|from))',
      '(authentication|<signIn>) <required>($| (to|for|error))|<required> (authentication|<signIn>)',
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
        '^(<signIn>|authenticate)( again)?($| to)',
      ],
    },
    unless: ['card|payment|3 ?ds?|smtp|proxy|recipient|(<signIn>|<signedIn>) as|<password>'],
    // On a 402, it is the bank that asks.
    notOn: [402],
    stockWords: 'full|sign up|before|continuing|first|<auth>|authorization|denied|get',
  },

  missing_scope: {
    usualStatus: 403,
    phrases: [
      '(insufficient|missing|lacks?|lacking|<required>) (required |oauth |authentication )?scopes?',
    ],
    codes: ['scopes? (denied|missing|insufficient|<required>)'],
    hints: {
      statuses: [403],
      phrases: [
        '(not|without) (<required> )?scopes?',
        'scopes? (<missing>|<required>)|<wrong> scopes?',
      ],
    },
    stockWords: 'token',
  },
} satisfies Record<string, ReasonEntry>;
