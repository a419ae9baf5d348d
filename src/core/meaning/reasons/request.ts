import type { ReasonEntry } from './entry';

/** Reasons about the request itself, and the service that it went to. The first that matches wins. */
export const REQUEST_REASONS = {
  app_outdated: {
    usualStatus: 400,
    stems: /action|chunk|outdated|too ?old/,
    action: 'reload',
    phrases: ['<cannot> find server action|server action <word>not found'],
    codes: [
      '^chunk load (failed|error)$|unrecognized action error',
      '(app|client)( version)? (outdated|too old)|outdated (app|client)',
    ],
    survivesCrash: true,
  },

  too_large: {
    usualStatus: 413,
    stems: /large|big|size|exceeds/,
    phrases: [
      '(<payload> )+(size )?too <large>|(post|form) data too <large>',
      '^expected size less than \\d+$',
      '<payload> size (limit )?(<exceeded>|larger|greater)',
      '(<exceeded>|larger than) (max(imum)? )?(allowed |permitted )?(<upload> |request )size',
      'object <exceeded> maximum allowed size',
      '<upload> exceeds <gap>(size|limit|max\\w*)',
      '^data value transmitted exceeds capacity limit$',
    ],
    codes: ['limit file size|request data too big'],
    unless: [
      'header|uri|dimensions?|pixels|resolution',
      'too <large> for (?!upload|server|plan)\\w+',
    ],
    statuses: [413],
    rule: 'fileSize',
    survivesCrash: true,
    stockWords: 'max|maximum|allowed|limit|size|uploaded',
  },

  unsupported_type: {
    usualStatus: 415,
    stems: /type|format|extension|unsupported|files|images/,
    phrases: [
      '(<unsupported>|<wrong>) (<upload>|mime) (type|format|extension)',
      '(<upload>|mime) (type|format|extension) <word>(<unsupported>|<wrong>)',
      'type of <upload> <unsupported>|unsupported <upload>$',
      '(content|media) type (image|video|audio) <gap><unsupported>',
    ],
    openings: ['only <gap>(files|images) (allowed|accepted|supported)'],
    unless: ['json|xml|urlencoded|charset'],
    stockClauses: ['unsupported media type'],
    statuses: [415],
    rule: 'fileType',
    survivesCrash: true,
  },

  maintenance: {
    usualStatus: 503,
    plausibleOn: [500, 502, 503],
    stems: /maintenance/,
    action: 'retry',
    phrases: ['(down|offline|unavailable) (for|due to) <word>maintenance|maintenance mode'],
    openings: ['((service|site|system|server|app|api) )?(under|undergoing|in) <word>maintenance'],
    codes: ['^maintenance$'],
    hints: { statuses: [502, 503], phrases: ['maintenance'] },
    unless: ['already|not in maintenance|<cannot> (enable|disable|set)'],
    survivesCrash: true,
    stockWords: 'site|system|app|scheduled|planned|down|for|in|mode|progress|unavailable',
  },

  blocked: {
    usualStatus: 451,
    stems: /country|region|location|territory|legal|geo|blocked|banned|blacklisted/,
    phrases: [
      '(not available|unavailable|blocked|restricted) (in|from) (country|region|location)$',
      'for legal reasons|geo ?(blocked|restricted|restriction)',
    ],
    openings: ['ip( address)? (blocked|banned|blacklisted)'],
    hints: {
      statuses: [403],
      phrases: [
        '(country|region|territory) (<unsupported>|blocked|restricted)|unsupported (country|region)',
      ],
    },
    unless: ['shipping|delivery|product|item'],
    statuses: [451],
    stockWords: 'unavailable|content',
  },

  faulty_request: {
    usualStatus: 400,
    stems:
      /json|xml|pars|param|request|body|payload|type|charset|encoded|looking|readable|path|static|route|endpoint|handler|procedure|method|query|unknown|syntax|graphql|32\d|pgrst|idempoten/,
    phrases: [
      // A body that cannot be read
      '(malformed|<wrong>|<cannot> (parse|decode|read)|(error|problems?) parsing) <gap>json',
      'json (parse|parsing|decode|syntax) error|in json at position|end of json input',
      '(body|payload) not valid json|looking for beginning of value',
      '<cannot> (parse|read|decode) (request|body)|malformed (request|body|payload)',
      '^error (parsing|reading|decoding) (request )?body$|sent request server could not understand',
      '^param missing value empty|^required parameter quoted not present$',
      'request body (<missing>|empty)|message not readable|missing request (header|body)',
      'required (request|query) (parameter|header|part) quoted',
      'content type <gap>(<unsupported>|<wrong>)|(<unsupported>|<wrong>) content type',
      'unsupported media type quoted',
      // No such route
      '^can not <httpMethod> path|no static resource',
      '^(no|unknown) <route>( found| matches| matched)?( for| on path)?( (<httpMethod>|quoted|with).*)?$',
      '<route> (<httpMethod>|api|path) <longGap>not found|^(<route>|method) not found$',
      '^((http|request|<httpMethod>) )?method <word><unsupported>($| (for (<route>|url|path|resource)|error|exception|supported methods))',
      // A query that does not fit the schema
      'can not query field|^unknown (argument|type|operation) quoted|^syntax error\\n(expected|unexpected)',
    ],
    codes: [
      'graphql (parse|validation) failed|^parse error$|^(32700|3260[01])$|^pgrst(1|20)\\d+$',
      'empty json body|entity parse failed|invalid idempotency key|no route$',
    ],
    hints: { statuses: [415], phrases: ['json|xml|urlencoded|charset'] },
    unless: ['file|import|upstream|response|payment|shipping|delivery'],
    looseStatuses: [405, 406, 414, 428, 431],
    stockClauses: ['not acceptable|precondition required|(request )?uri too long'],
  },
} satisfies Record<string, ReasonEntry>;
