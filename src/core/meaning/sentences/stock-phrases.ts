import type { ErrorKind } from '../../error/types';
import type { Phrase } from '../language/phrases';
import type { ReasonEntry } from '../reasons/entry';

/** How a reason or a kind is said. */
export type Sayings = Omit<ReasonEntry, 'usualStatus' | 'stems'>;

const SERVER_TROUBLE: Sayings = {
  phrases: [
    '(service|server|application|backend|site) (unavailable|not available|(too )?busy|overloaded|down|at capacity)',
    'no server available|(experiencing|having) (technical )?(difficulties|issues|problems)',
    '(<cannot>|not) respond(ing)?|bad gateway|^(unavailable|overloaded)$|not implemented',
    'timed? ?out|took too long|deadline exceeded|<cannot> handle',
  ],
  stockWords: 'gateway|application|endpoint|connection|in time|respond|answer|back ?end|handle',
};

/** How everybody says each kind. How they say a reason is in that reason's entry. */
export const KIND_PHRASES: Partial<Record<ErrorKind, Sayings>> = {
  invalid: {
    phrases: [
      'validation( <failed>| errors?| exception)?|(\\d+ )?errors? occurred|unprocessable',
      'not pass validation|unacceptable|semantically incorrect|business validation|well formed but <cannot> followed due to semantic errors',
      '<wrong> (request|input|data|parameters?|params|arguments?|form|fields?|values?|payload|body)',
      '(request|input|data|parameters?|form|fields?|payload|body) <wrong>',
      '(check|correct|fix|review) (form|input|errors?|fields|entries)|contains? errors',
      'missing (required )?(fields|parameters|data)|all fields required|(fill in|provide) all (required )?fields',
    ],
    stockWords:
      'one|more|some|occurred|input|data|body|fields?|form|entity|content|below|failed|values?|in|contains|submission',
  },
  unauthenticated: {
    phrases: [
      'unauthori[sz]ed|not authori[sz]ed|access denied',
      '(<auth>|authori[sz]ation) (<failed>|error|<required>|denied)|<wrong> <auth>|<cannot> authenticate',
    ],
    stockWords: 'route|page|endpoint',
    stockClauses: ['<signIn>( again| first)?( to continue)?', '(token )?signature <wrong>'],
  },
  payment_required: { phrases: ['payment required'] },
  forbidden: {
    phrases: [
      'forbidden|unauthori[sz]ed|not (authori[sz]ed|allowed|permitted)',
      '(access|permission|authori[sz]ation) (denied|<failed>|error)|<cannot> access',
      '(no|not|<lacking>|missing|lacks?) (\\w+ )?(permissions?|privileges?|rights|access)',
    ],
    stockWords:
      'view|page|route|endpoint|here|required|necessary|caller|complete|by administrative rules',
    stockClauses: [
      '(user )?not (right|required|necessary) roles?',
      '<must> authori[sz]ed to perform action',
    ],
  },
  not_found: {
    phrases: [
      '(could |can )?not (found|exists?)|<cannot> find|no such|^gone$|^resource no longer available$',
      '^no \\w+ (found|matches query)$|matching query not exist',
    ],
    stockWords: 'page|url|on|looking|entity|route|data|(with|for|by) id( \\d+)?',
    stockClauses: ['resource looking for removed|name changed|unavailable', '\\d+'],
    takesSubject: true,
  },
  conflict: {
    phrases: ['conflicts?( with current state| detected| occurred)?'],
    stockWords: 'could not completed due|target',
  },
  rate_limited: {
    phrases: [
      'too many (\\w+ ){0,3}(requests|attempts|tries)|throttled|slow down',
      'rate ?limit(ed| <exceeded>)?|<exceeded> rate limit|(rate|request limit) exceeded|resource exhausted',
    ],
    stockWords: 'api|from|ip|sent|made|try later|<email>|in amount of time',
    subjects: '(?!many)\\w+ (attempts|tries)',
  },
  timeout: SERVER_TROUBLE,
  unavailable: SERVER_TROUBLE,
  server: SERVER_TROUBLE,
};

/** Words that add nothing to a phrase that they stand beside. */
export const NEUTRAL_WORDS: Phrase =
  'request|resource|record|object|item|action|operation|server|service|user|account|' +
  'error|exception|to|for|of|with|perform|access|continue|proceed|again|at (moment|time)|[45]\\d\\d';

/** Whole clauses that fit any error: that it failed, and the advice that everybody gives. */
export const EMPTY_CLAUSES: readonly Phrase[] = [
  '((unexpected|unknown|internal|server|application|general|unhandled) )*(error|problem|exception)' +
    '( occurr?ed| happened)?( (while processing|processing|during|with) request)?',
  'server encountered ((internal|temporary|unexpected) )?error( <cannot> complete request)?',
  'something (went (very )?)?wrong( on (end|side)| while processing request)?',
  '((request|operation|action|<auth>) )?<failed>|[45]\\d\\d',
  '(server )?<cannot> (process|complete) request( due to client error)?',
  '(request|action|operation) (could|can) not (processed|completed|performed)',
  'change wanted rejected',
  '((wait( moment| while| bit)?|check( input| details| request)?|then) )?(try again|retry)( later| soon| shortly| in (moment|while|few \\w+))?',
  'wait( moment| while| bit)?( before (retrying|trying again))?|(check|come) back (later|soon)',
  '(try again )?contact (support|administrator|admin)( for (help|assistance))?( <ifItPersists>)?',
  '<ifItPersists>',
];

/** A clause that gives the wait, which adds nothing where the button counts it down. */
export const WAIT_CLAUSE: Phrase =
  '(try again|retry|expected available|wait) (in |after )?\\d+ (seconds?|minutes?)';
