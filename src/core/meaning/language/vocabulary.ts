/** Words that stand for each other. A phrase names an entry in angle brackets: `<wrong> password`. */
export const VOCABULARY: Record<string, string> = {
  // Room for words of any sort, each with its space
  word: '(\\w+ )?',
  gap: '(\\w+ ){0,3}',
  longGap: '(\\w+ ){0,8}',

  wrong: 'wrong|incorrect|unrecogni[sz]ed|invalid|bad|not (valid|correct|right|recogni[sz]ed)',
  mismatch: 'mismatch(ed)?|not match(es|ed)?',
  expired: 'expired?|timed out|no longer (valid|active)',
  unusable: '<wrong>|<expired>|revoked|blacklisted|malformed',
  failed: 'fail(ed|ure|s)?|unsuccessful',
  missing: 'missing|not (found|present|set|sent)|absent',
  required: 'required?|requires|needed|necessary',
  must: 'must|needs?( to)?|requires?|required to|should',
  cannot: 'can not|could not|unable to|failed to|not able to',
  lacking: 'insufficient|not enough|not sufficient',
  exceeded: 'exceed(ed|s)?|reached|exhausted|used up|hit',
  refused: 'declined?|rejected|refused|denied|not accepted',
  unsupported: 'unsupported|disallowed|not (supported|allowed|accepted|permitted)',
  locked: 'locked( out)?|lock ?out',
  disabled:
    'disabled|deactivated|suspended|banned|blocked|inactive|not (active|enabled)|terminated',
  verified: 'verified|confirmed',
  verify: 'verify|confirm',
  changed: 'changed|modified|updated|edited|saved',
  remove: 'deleted?|removed?|destroy(ed)?',
  large: 'large|big',

  signIn: '(log|sign) ?(in|on)',
  signedIn: '(logged|signed) ?(in|on)|authenticated',
  auth: 'auth|authentication|<signIn>',
  account: 'user account|account|user',
  email: 'e ?mail( address)?',
  loginName: '<email>|user ?name|user( id)?|<signIn>( id)?|identifier|phone( number)?|account',
  password: 'pass ?word|passwd|passphrase',
  credentials: 'credentials?|creds|<signIn> (details|data|information)',
  session:
    '(<auth> |user )?session|jwt( token)?|(access|refresh|auth|bearer|id|session|<auth>) token',
  secondFactor: 'mfa|2 ?fa|(two|2|second|multi) ?(factor|step)',
  oneTimeCode:
    't?otp( code| token)?|passcode|one time (code|password)|<secondFactor> (\\w+ )?(code|token)|' +
    '(verification|confirmation|authentication|authenticator|sms|recovery|backup|<signIn>) code',
  link: 'link|invit(e|ation)( link| token| code)?|(action|oob) code|' + '<mailedFor> (link|token)',
  mailedFor: 'reset( password)?|recovery|verification|verify|confirmation|activation|magic',
  captcha: '(re ?|h ?)?captcha|turnstile',
  csrf: '[cx]srf|anti ?forgery|authenticity token|cross site request forgery',
  card: '((credit|debit|payment) )?card',
  cardDetail:
    'cv[cv]2?|<card> (number|security code|details|expir\\w+( \\w+)?)|expiry (month|year)',
  plan: 'plan|subscription|tier|premium|licen[cs]e',
  upload: 'file|upload|image|attachment|photo|video|avatar',
  payload: '<upload>|payload|body|entity|content|request',
  ifItPersists: 'if ((problem|issue|error) )?(persists|continues)',
  notCard: 'gift|loyalty|membership|library|id card',
  httpMethod: 'get|post|put|patch|delete',
  route: 'route|endpoint|handler|procedure',
};
