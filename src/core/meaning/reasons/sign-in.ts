import type { ReasonEntry } from './entry';

/** Reasons about proving who the reader is. The first that matches wins. */
export const SIGN_IN_REASONS = {
  bot_check_failed: {
    usualStatus: 400,
    stems: /captcha|turnstile|bot|human/,
    phrases: [
      '<captcha> <gap>(<failed>|<wrong>|<expired>|<missing>|<required>|<mismatch>)',
      '(<wrong>|<missing>|<failed>|<expired>|complete|solve|<cannot> verify) <captcha>',
      '(bot|human) (check|verification) <failed>|bot detected',
    ],
    codes: ['<captcha>'],
    unless: ['secret|not (enabled|configured)|unavailable'],
    stockWords: 'verification|validation|token|response|process',
  },

  wrong_code: {
    usualStatus: 400,
    stems: /code|otp|one ?time|token|pin|verification|challenge/,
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
    unless: ['card|link|door|gate'],
    yieldsTo: ['link_expired'],
    stockWords: 'token',
    stockClauses: ['request new( one| code)?', 'token <expired> <wrong>'],
  },

  second_factor_required: {
    usualStatus: 403,
    plausibleOn: [401, 403],
    stems: /mfa|2 ?fa|factor|step|otp|aal/,
    phrases: [
      '(<secondFactor>|t?otp) <gap><required>',
      '(<must>|missing) <word>(<secondFactor>|t?otp)',
      'insufficient aal|(more|additional) factors? <required>',
    ],
    unless: ['not required|disable|turn off'],
    stockWords: '<auth>|verification|code|complete|process',
  },

  link_expired: {
    usualStatus: 410,
    stems: /link|invit|code|token/,
    phrases: ['<link> (<wrong> )?(<expired>|already used)', 'expired <gap><link>$'],
    openings: ['(<wrong> )?expired <gap><link>'],
    codes: ['<wrong> (action|oob) code', '<mailedFor> <word><wrong> token'],
    hints: {
      statuses: [400, 401, 403, 404, 410, 422],
      phrases: [
        '<wrong> (password )?<mailedFor> (link|token)',
        '(<mailedFor>|invit(e|ation)) (link|token) <wrong>',
      ],
    },
    stockWords: '<password>|<email>|<wrong>|already used',
    stockClauses: ['request new( one| link)?'],
    subjects: 'invit(e|ation)',
  },

  weak_password: {
    usualStatus: 422,
    stems: /pass/,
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

  wrong_credentials: {
    usualStatus: 401,
    plausibleOn: [401, 403],
    stems: /pass|cred|log|sign|senha|contrase|wachtwoord/,
    phrases: [
      '<wrong> (<loginName> |<auth> |current |old )*(<password>|<credentials>)',
      '(<password>|<credentials>)( <loginName>| combination)? (<wrong>|incorrectly)',
      '<password> for <gap>(wrong|incorrect)',
      'enter correct <loginName> <password>',
      '<wrong> <loginName>\\n<loginName> <password>$',
      'not hash of <password>',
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
      // What FastAPI's, Google's and Yii's guards say of a bad token
      'invalid authentication credentials|request made with',
    ],
    yieldsTo: ['weak_password'],
    stockWords: '<loginName>|<password>|<auth>|records|combination|old|current',
    subjects: 'old|current',
    stockClauses: [
      // The halves of a list that a comma has cut: "Wrong name, phone or password"
      '<wrong> <loginName>|<loginName> <password>',
      'use another method',
      'caps lock on',
      'check <gap>(<credentials>|<password>)( try again)?',
    ],
  },
} satisfies Record<string, ReasonEntry>;
