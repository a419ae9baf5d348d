import type { Phrasing } from './phrasing';

/** How people say that a value is missing, unwanted, taken, unconfirmed or weak. */
export const STANDING_PHRASINGS: readonly Phrasing[] = [
  { rule: 'required', pattern: /^(is )?(an? )?(required|mandatory|missing)( field| value)?$/i },
  // "must not be blank"
  {
    rule: 'required',
    pattern:
      /^(is required and )?must not be (left )?(blank|empty|null|nil|undefined)( or (blank|empty|null|undefined))?$/i,
  },
  // "is empty", "was not provided"
  {
    rule: 'required',
    pattern:
      /^(is (blank|empty|null|missing, is empty)|(is|was) not (provided|given|set|present))$/i,
  },
  // "must be present"
  {
    rule: 'required',
    pattern:
      /^must (exist|have a value|be (present|provided|specified|supplied|given|set|defined|selected|filled( in| out)?|non-?empty))$/i,
  },
  // "Missing data for required field", "Missing required parameter: name"
  {
    rule: 'required',
    pattern:
      /^(missing( data for)?( required)?|required)( (field|value|key|property|parameter))?( (is )?(not provided|missing)| in the( \w+){1,2} (body|string))?(:? (?<name>.+))?$/i,
  },
  // "Enter your name"
  {
    rule: 'required',
    pattern:
      /^(you must )?(enter|provide|select|choose|specify|fill (in|out)) (a value|this field|(?<name>.+))$/i,
  },
  // "No file was submitted"
  {
    rule: 'required',
    pattern:
      /^no (file|value|(?<name>.+?)) (was )?(submitted|uploaded|provided|given|selected)(\. Check the encoding type on the form)?$/i,
  },

  // "must be accepted", "must be true"
  {
    rule: 'accepted',
    pattern:
      /^must be (accepted|checked|agreed to|(equal to |identical to bool |the literal )?["'`[]?true["'`\]]?|(equal to )?"1")$/i,
  },
  // "You must agree to the terms"
  {
    rule: 'accepted',
    pattern:
      /^(you must )?(accept|agree to) (the terms( and conditions| of (service|use))?|(?<name>.+))$/i,
  },

  { rule: 'taken', pattern: /^(has|have|is) (already )?(been )?(taken|in use)$/i },
  // "already exists", "is not unique"
  {
    rule: 'taken',
    pattern:
      /^((has|is) )?(already (been )?(taken|used|in use|registered|exists?)|taken|not unique)$/i,
  },
  { rule: 'taken', pattern: /^a record matching the input was found$/i },
  { rule: 'taken', pattern: /^must (be unique|contain a unique value)$/i },
  // "A user with this email already exists"
  {
    rule: 'taken',
    pattern: /^(an? )?\w+( \w+)? with (this|that|the same) (?<name>.+) already exists$/i,
  },

  // "The two passwords do not match"
  {
    rule: 'mismatch',
    pattern:
      /^((the )?(two )?(passwords?|password fields|emails|values) |confirmation )?(does not match|must (match|be (equal|the same|identical|repeated exactly)))$/i,
  },
  // "must match Password"
  {
    rule: 'mismatch',
    pattern:
      /^(does not match|must (match|equal|be (equal to|identical to|the same as))) (?<twin>.+)$/i,
  },
  // "Password and confirmation must match"
  {
    rule: 'mismatch',
    pattern:
      /^(?<name>.+?) and (?<twin>.+?) (does not match|must (match|be (equal|the same|identical)))$/i,
  },

  // "has appeared in a data leak. Please choose a different password"
  {
    rule: 'weakPassword',
    pattern:
      /^has (appeared|been leaked) in a data (leak|breach)(, it must not be used)?\. Please (choose a different|use another) password$/i,
  },
  // "This password is too common"
  {
    rule: 'weakPassword',
    pattern:
      /^((the |this )?password )?(is )?(too (weak|common|simple|easy to guess)|not strong enough|entirely numeric)$/i,
  },
  {
    rule: 'weakPassword',
    pattern:
      /^(weak password|(the )?password strength is too low(\. Please use a stronger password)?)$/i,
  },

  // "is not allowed", "is reserved"
  {
    rule: 'notAllowed',
    pattern:
      /^((is|was) )?(not (allowed|permitted|expected)|unexpected|forbidden|prohibited|reserved|read-?only)$/i,
  },
  // "must not be present", "must be blank"
  {
    rule: 'notAllowed',
    pattern:
      /^must (not (exist|be (present|provided|set|defined))|be (removed|absent|false|blank|empty|null))$/i,
  },
];
