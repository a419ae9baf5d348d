import type { ReasonEntry } from './entry';

/** Reasons about the request itself, and the service that it went to. The first that matches wins. */
export const REQUEST_REASONS = {
  app_outdated: {
    action: 'reload',
    phrases: ['<cannot> find server action|server action (\\w+ )?not found'],
    codes: [
      '^chunk load (failed|error)$|unrecognized action error',
      '(app|client)( version)? (outdated|too old)|outdated (app|client)',
    ],
    survivesCrash: true,
  },

  too_large: {
    phrases: [
      '(<payload> )+(size )?too <large>',
      '<payload> size (limit )?(<exceeded>|larger|greater)',
      '(<exceeded>|larger than) (max(imum)? )?(allowed |permitted )?(<upload> |request )size',
      '<upload> exceeds <gap>(size|limit|max\\w*)',
    ],
    codes: ['limit file size|request data too big'],
    unless: ['header|uri|dimensions?|pixels|resolution'],
    statuses: [413],
    rule: 'fileSize',
    survivesCrash: true,
    stockWords: 'max|maximum|allowed|limit|uploaded',
  },

  unsupported_type: {
    phrases: [
      '(<unsupported>|<wrong>) (<upload>|mime) (type|format|extension)',
      '(<upload>|mime) (type|format|extension) (\\w+ )?(<unsupported>|<wrong>)',
      'type of <upload> <unsupported>|unsupported <upload>$',
    ],
    openings: ['only <gap>(files|images) (allowed|accepted|supported)'],
    unless: ['json|urlencoded|charset'],
    statuses: [415],
    rule: 'fileType',
    survivesCrash: true,
  },

  maintenance: {
    action: 'retry',
    phrases: ['(down|offline|unavailable) (for|due to) (\\w+ )?maintenance|maintenance mode'],
    openings: ['((service|site|system|server|app|api) )?(under|undergoing|in) (\\w+ )?maintenance'],
    codes: ['^maintenance$'],
    hints: { statuses: [502, 503], phrases: ['maintenance'] },
    survivesCrash: true,
    stockWords: 'site|system|app|scheduled|planned|down|for|in|progress|unavailable',
  },

  blocked: {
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
    phrases: [
      // A body that cannot be read
      '(malformed|<wrong>|<cannot> (parse|decode|read)|(error|problems?) parsing) (\\w+ ){0,2}json',
      'json (parse|parsing|decode|syntax) error|in json at position|end of json input',
      '<cannot> (parse|read|decode) (request|body)|malformed (request|body|payload)',
      'request body (<missing>|empty)|message not readable|missing request (header|body)',
      'content type <gap>(<unsupported>|<wrong>)|(<unsupported>|<wrong>) content type',
      'unsupported media type quoted',
      // No such route
      '^can not (get|post|put|patch|delete) (api|v\\d)|no static resource',
      '^(no|unknown) <route>( found| matches| matched)?( for| on path)?( (get|post|put|patch|delete|quoted|with).*)?$',
      '<route> (get|post|put|patch|delete|api) (\\w+ ){0,8}not found|^(<route>|method) not found$',
      '^((http|request|get|post|put|patch|delete) )?method (\\w+ )?<unsupported>',
      // A query that does not fit the schema
      'can not query field|^unknown (argument|type|operation) quoted|^syntax error\\n(expected|unexpected)',
    ],
    codes: [
      'graphql (parse|validation) failed|^parse error$|^(32700|3260[01])$|^pgrst(1|20)\\d+$',
      'empty json body|entity parse failed|invalid idempotency key|no route',
    ],
    hints: { statuses: [404], phrases: ['^can not (get|post|put|patch|delete)( |$)(?!.*because)'] },
    unless: ['file|import|upstream|response|payment|shipping|delivery'],
    statuses: [405, 406, 414, 428, 431],
  },
} satisfies Record<string, ReasonEntry>;
