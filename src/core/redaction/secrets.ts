/** A secret within a sentence. Only the secret is replaced. */
export interface SecretPattern {
  name: string;
  /**
   * Its first group leads up to the secret and stays, and the rest of the match is the secret. It
   * must take linear time, and not look behind, which Safari before 16.4 cannot parse.
   */
  pattern: RegExp;
  /** Tells ordinary text that the pattern also matches. */
  isHarmless?: (match: { lead: string; secret: string }) => boolean;
}

/** A few letters, as in "Send a Bearer token." */
const PLAIN_WORD = /^[A-Za-z][a-z]{0,14}$/;
/** A word or a short number, with its punctuation: "Token: expired.", "Password: 8 characters". */
const START_OF_A_SENTENCE = /^(?:[\p{L}']{1,15}[^\p{L}\d@#$+/=_-]*|.{1,5})$/u;
/** The end of `Shop.Authorization:010001`. */
const NAMESPACED_CODE = /^\.[A-Z]\w+:(?:\d+|(?:[A-Z][a-z]+)+)\W?$/;

/** Words and years, with none that announces a key: `sk-budget-2025`. */
const SLUG = /^[sr]k(?:[-_](?!live|test|proj|ant\b|key|secret)(?:[a-z]{1,12}|\d{1,4})){2,8}$/;

/** `sk-Budget-Q3.xlsx`. A key has longer runs of letters and digits. */
const FILE_NAME = /^[sr]k(?:[-_](?:[A-Za-z][a-z]{0,11}\d{0,4}|\d{1,8})){1,8}\.[a-z]{2,4}$/;

export const SECRET_PATTERNS: readonly SecretPattern[] = [
  {
    name: 'bearer token',
    pattern: /([Bb]earer )[\w+/=-]+(?:\.[\w+/=-]+)*/g,
    isHarmless: ({ secret }) => PLAIN_WORD.test(secret),
  },
  {
    name: 'token of another scheme',
    pattern: /((?:Basic|[Tt]oken) '?)[^\W_]{12}[\w+/=-]*(?:\.[\w+/=-]+)*/g,
    isHarmless: ({ secret }) => PLAIN_WORD.test(secret),
  },
  {
    name: 'named secret that is assigned or quoted',
    pattern:
      /((?:password|passwd|pwd|secret|token|(?:api|access|account|secret|private).?key|authorization|cookie|signature|[?&](?:key|sig))\\?["']?(?: ?=>? ?|: ?(?=\\?["'])))(?:\\?"[^"]+"|'[^']+'|[^\s&;"']+)/gi,
  },
  {
    name: 'named secret after a colon',
    pattern:
      /((?:\.[a-z]{0,20})?(?:password|passwd|pwd|secret|token|(?:api|access|secret|private).?key|authorization|cookie|signature)["']?: ?)(?![a-z]{1,15} )[^\s&;"']+/gi,
    isHarmless: ({ lead, secret }) =>
      NAMESPACED_CODE.test(lead + secret) || START_OF_A_SENTENCE.test(secret),
  },
  {
    name: "value after a secret field's name (Mongoose, Joi, Spring)",
    pattern:
      /((?:password|secret|token|\bpin)\w{0,13}(?:` (?:is invalid )?\(|[`"'](?: with|: rejected) value ))(?:`.{1,200}?`(?!\w)|".{1,200}?"(?!\w)|\[.{1,200}?\](?!\w)|[^\s)]+)/gi,
  },
  {
    name: "value before a secret field's name (Mongoose)",
    pattern:
      /(for value )".{1,200}?"(?= (?:\(type \w+\) )?at path "[\w.]{0,40}(?:password|secret|token|pin)")/gi,
  },
  {
    name: "value before a secret field's name (AWS)",
    pattern: /(\bValue )'.{1,200}?'(?= at '[\w.]{0,40}(?:password|secret|token|\bpin)')/gi,
  },
  {
    name: "value before a secret field's name (Connexion)",
    pattern:
      /^()'.{1,200}?'(?= (?:is too|does not match) .{1,200} - '[\w.]{0,40}(?:password|secret|token|\bpin)')/gi,
  },
  { name: "input in Pydantic's report", pattern: /(\binput_value=).{1,200}?(?=, input_type=)/g },
  {
    name: 'quoted password',
    pattern: /(\bpassword )(?:"[^"]{1,200}"|'\S{1,200}'|`[^`]{1,200}`|“[^”]{1,200}”)/gi,
  },
  { name: 'user and password of a URL', pattern: /(:\/\/)[^\s/:]*:[^\s/]+(?=@)/g },
  {
    name: 'key with a well-known prefix',
    pattern:
      /()\b(?:[sr]k[_-]|gh[a-z]_|github_pat_|glpat-|whsec_|xox[a-z]-|npm_(?=[^\W_]{12})|SG\.|AKIA|AIza)[\w-]{6,}(?:\.[\w-]+)*/g,
    isHarmless: ({ secret }) => SLUG.test(secret) || FILE_NAME.test(secret),
  },
  {
    name: "secret in a webhook's or a bot's URL (Slack, Discord, Telegram)",
    pattern:
      /(hooks\.slack\.com\/\w+\/|discord(?:app)?\.com\/api\/webhooks\/|\/bot(?=\d+:))[\w:/-]{20,}/g,
  },
  { name: 'JSON web token', pattern: /()\beyJ[\w-]{6,}(?:\.[\w-]+)*/g },
  {
    name: 'password hash',
    pattern: /()(?:\$2[aby]\$\d\d|\$argon2\w{1,2}|pbkdf2_sha\d{1,3})\$[\w./+=$,]+/g,
  },
  {
    name: 'path in a home folder',
    pattern: /((?:\b(?:[Ss]ee|[Vv]isit|[Gg]o to) )?)\B\/(?:home|Users)\/[^\s"'`),/]+\/[^\s"'`),]*/g,
    // An app's own pages may well start with /home.
    isHarmless: ({ lead, secret }) => lead !== '' && !/\.\w/.test(secret),
  },
  {
    name: 'path in a system folder',
    pattern: /()\B\/(?:root|srv|var|usr|opt|etc|tmp|mnt)\/[^\s"'`),]+/g,
  },
  {
    name: 'path of a source or settings file',
    pattern:
      /()\B\/(?!api|v\d)\w+\/[\w./-]{1,99}\.(?:[cm]?[jt]sx?|py|r[bsu]|php|java|kt|go|cs|ex|json|ya?ml|env)\b/g,
  },
  {
    name: 'relative path of a source file',
    pattern:
      /(^|[\s"'(])(?:apps?|src|lib|vendor|node_modules)\/[\w./@-]{1,99}\.(?:py|rb|php|java|kt|go|cs|ex)\b/g,
  },
  { name: 'Windows path', pattern: /()(?:\b[A-Z]:[\\/]|\\\\\w+\\)[^\n"']+/g },
];
