import type { ReasonEntry } from './entry';

/** Reasons about the thing that was to be changed. The first that matches wins. */
export const DATA_REASONS = {
  in_progress: {
    usualStatus: 409,
    stems: /progress|idempoten|flight|underway/,
    action: 'retry',
    phrases: [
      'idempoten\\w+ <gap>(in progress|in use|in flight|processing|pending|outstanding|locked)',
      '(outstanding|in progress|in flight|concurrent) <gap>idempoten\\w+',
      'idempotency key (already )?underway|with same <gap>(in progress|in flight|underway)',
    ],
    // With another word before it, it may be a refund request, which a retry does not help.
    openings: [
      '((another|same|previous|identical|similar|duplicate|original) )?(request|operation) ' +
        '(already )?(in progress|in flight|underway)',
    ],
    codes: ['^(already )?in progress$'],
    stockWords: 'another|same|previous|key',
  },

  changed_elsewhere: {
    usualStatus: 409,
    stems: /changed|modif|date|edit|saved|optimistic|stale|concurren|etag|version|revision/,
    action: 'refetch',
    phrases: [
      '<changed> by (someone|somebody|(another|other) (users?|person|process|request|session|transaction))',
      '<changed> (elsewhere|concurrently|in (meantime|another))',
      '<changed> (deleted )?(since|after) <word>(last )?(loaded|opened|read|fetched|retrieved|started)',
      '(someone else|somebody else|another user) (already )?<changed>',
      'optimistic (lock|locking|concurrency)|stale (object|record|version|write|state|entity)',
      'concurren(t|cy) (modification|update|edit|<failed>|conflict|exception|error)',
      '(edit|update|revision|etag) (conflict|<mismatch>)|version conflict',
      'updated deleted by another',
      '^(object|record|resource|document) modified$',
    ],
    hints: {
      statuses: [409, 412],
      phrases: [
        'version <mismatch>|(<wrong>|outdated) (version|revision)|stale|out of date',
        '<changed> by (another|other)',
      ],
    },
    unless: ['(can|may|must) (not|only) <changed>'],
    statuses: [412],
    survivesCrash: true,
    stockWords: 'else|document|detected',
    stockClauses: ['precondition failed', '(refresh|reload)( page)?( try again)?'],
  },

  in_use: {
    usualStatus: 409,
    stems: /in ?use|delet|remov|destroy|referenc|depend|protected|p2014/,
    phrases: [
      // A foreign key also stops an insert that points nowhere, which is another matter.
      '(update delete on table|delete update parent row|delete statement conflicted)',
      'referenced (from|through|by (other|another|existing|one|\\d+))',
      '<cannot> <remove> <longGap>(in use|used (by|in)|dependent|depends?|associated|related|referenced|assigned to|linked|existing)',
      'in use <word><cannot> <remove>',
    ],
    codes: [
      'dependents|row referenced|delete restrict\\w*|^protected error|dependency violation|^p2014$',
    ],
    hints: {
      statuses: [0, 400, 409, 422, 423],
      phrases: ['in use($| by)', 'referenced by \\w+( \\w+)?$'],
    },
    unless: ['(<loginName>|name|slug|address|port|code) (already )?in use|already in use$'],
    survivesCrash: true,
  },

  already_exists: {
    usualStatus: 409,
    stems: /exist|taken|already|unique|dup|in ?use|23505|11000|p2002/,
    phrases: [
      'already (exists?|taken|registered)|exists? already|<must> unique',
      '(<loginName>|name|slug|handle|domain|url|title|sku) (already (in use|used|associated with)|taken|in use)',
      'duplicate (key|entry|field value|record|value|resource|name|slug|<loginName>)',
      'unique (key )?(constraint|violation|index)|not unique',
      'already <account> (registered )?with|^(<loginName>|name) exists',
    ],
    codes: [
      '(?!not? ?exist|session)[a-z]+ ?exists( exception| error| app error)?$',
      '^duplicated?( (?!fail|error)\\w+)?$|\\w+ duplicated?$|dup (entry|key)|already in use|name taken',
      '^(23505|e?11000|p2002)$',
    ],
    unless: [
      'not exists?|if exists|idempoten\\w+|duplicate (request|transaction|payment|submission)',
      '(seat|slot|time|spot|place|quiz|test|exam|survey|action) already taken',
      'already taken \\w+ (quiz|test|exam|survey)|already (registered for|taken (today|at|on))',
      // The server's own files and tables
      'eexist|(relation|table|column|index) quoted already exists',
    ],
    hints: {
      statuses: [409],
      phrases: ['already (member|subscribed|invited|added|present|created)'],
    },
    rule: 'taken',
    survivesCrash: true,
    takesSubject: true,
    stockWords: 'same|another|by|in system|<loginName>|name',
    stockClauses: ['(choose|use|try|pick) (another|different)( one| name| <loginName>)?'],
    subjects: '<loginName>|member|subscribed|invited|name|slug|handle|domain|url|title|sku',
  },

  out_of_stock: {
    usualStatus: 409,
    stems: /stock|inventory|sold/,
    phrases: [
      '<lacking> <word>(stock|inventory)|out of stock|left in stock|sold out|(not|no longer|not enough \\w+) in stock',
      'exceeds (available )?(stock|inventory)|(stock|inventory) (insufficient|not (enough|available))',
    ],
    unless: ['(not|as|^only) (sold out|out of stock)'],
    stockWords: 'product|available|quantity',
  },

  read_only: {
    usualStatus: 423,
    stems: /locked|read ?only/,
    openings: ['(resource|record|document|file|item|entry|object|page) locked'],
    phrases: ['read ?only( mode)?$'],
    unless: [
      'field|property|attribute|key|token|role|access|transaction|file system|database|replica|user',
    ],
    statuses: [423],
    survivesCrash: true,
    stockWords: 'in|site|system',
    stockClauses: ['locked'],
  },
} satisfies Record<string, ReasonEntry>;
