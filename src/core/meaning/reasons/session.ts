import type { ReasonEntry } from './entry';

/** Reasons about the session or the key that a request carried. The first that matches wins. */
export const SESSION_REASONS = {
  page_expired: {
    usualStatus: 419,
    stems: /srf|forgery|authenticity|page|nonce|flow/,
    action: 'reload',
    phrases: [
      '<csrf> <gap>(token|cookie|check|validation|verification|violation|<failed>|<mismatch>|<missing>|<wrong>)',
      '(<wrong>|<missing>|against|from|<cannot> verify) <csrf>',
    ],
    openings: ['page <expired>($| (due|error|exception))'],
    codes: [
      '(e?bad)?<csrf>(token|error)?|cookie invalid nonce',
      '(service|<auth>|registration) flow <expired>',
    ],
    statuses: [419],
    stockWords: 'due|inactivity',
    stockClauses: ['(refresh|reload)( page)?( try again)?', '(cookie|security) check <failed>'],
  },

  reauthentication_required: {
    usualStatus: 401,
    stems: /recent|fresh|auth|verif|too ?old|step|sudo|confirmation/,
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

  session_expired: {
    usualStatus: 401,
    stems: /session|jwt|token|sign|log|cred|auth|pgrst/,
    action: 'signIn',
    phrases: [
      '(jwt|(access|refresh|bearer|id|auth) token)( <unusable>)+',
      'token expired error',
      '^token not active$',
    ],
    openings: [
      '<session>( <unusable>)+($| (due to (inactivity|timeout)|after|because|<signIn>|error|app error|exception))',
      '(<unusable> )+<session>( id| token| cookie| error)?$',
    ],
    codes: [
      '^(auth )?(user )?token expired$',
      'refresh token (not found|already used)|pgrst30[13]',
    ],
    hints: {
      statuses: [0, 401, 403],
      phrases: [
        '(token|<signIn>|<credentials>)( <unusable>)+',
        '(<unusable> )+((access|auth|bearer) )?token',
        // A signature that is merely wrong may be a signed link's.
        'signature <expired>|expired signature',
        '^(logged|signed) out|session ended|token <failed>',
        '(session|(session|refresh) token) not (found|exist)|<cannot> validate <credentials>',
        '^auth invalid$|invalid authentication credentials|request made with invalid credentials',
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
    stems: /sign|log|auth|token|session|cred|header/,
    action: 'signIn',
    phrases: [
      '<must> <signedIn>(?! at)',
      '(authentication|<signIn>) <required>($| (to|for|error))|<required> (authentication|<signIn>)',
    ],
    openings: [
      'unauthenticated',
      // With another subject, it may be about a visitors' book.
      '(<account> )?not <signedIn>($| (as|with|to (perform|access|view)|error|exception))',
      '(<account> |to <gap>)?<must> (<signIn>|authenticate)(?! (with|using|as|from|at))',
      '<signIn> (first|to continue)',
      'auth <required>|not authed',
      '(authentication|auth) (<credentials> not$|(session |token )?missing)',
    ],
    hints: {
      statuses: [0, 401, 403],
      phrases: [
        '^(no|missing) (<auth> |authorization |access |bearer )?(token|session|<credentials>|header)',
        '(token|authorization( header)?|<credentials>) (<missing>|<required>|not$)',
        '^request requires valid <word>(auth|authentication|authorization) token',
        '^(<signIn>|authenticate)( again)?($| to)',
        'not <signedIn>|<must> (<signIn>|authenticate)($| (to|first|before|again))',
      ],
    },
    unless: ['card|payment|3 ?ds?|smtp|proxy|recipient|(<signIn>|<signedIn>) as|<password>'],
    // On a 402, it is the bank that asks.
    notOn: [402],
    stockWords: 'full|sign up|before|continuing|first|<auth>|authorization|denied|get',
  },

  missing_scope: {
    usualStatus: 403,
    plausibleOn: [401, 403],
    stems: /scope/,
    phrases: [
      '(insufficient|missing|lacks?|lacking|<required>) (required |oauth |authentication )?scopes?',
    ],
    codes: ['scopes? (denied|missing|insufficient|<required>)'],
    hints: {
      statuses: [403],
      phrases: [
        '(not|without) (<required> )?scopes?',
        'scopes? (<missing>|<required>)|<wrong> scopes?|outside (authorized|granted) scopes?',
      ],
    },
    // Somebody who is not signed in lacks every scope.
    unless: ['^(guests?|anonymous)$'],
    stockWords: 'token|key|<auth>|action',
  },
} satisfies Record<string, ReasonEntry>;
