import type { ReasonEntry } from './entry';

/** Reasons about the thing that was to be changed. The first that matches wins. */
export const DATA_REASONS = {
  in_progress: {
    action: 'retry',
    phrases: [
      'idempoten\\w+ <gap>(in progress|in use|in flight|processing|pending|outstanding|locked)',
      '(outstanding|in progress|in flight|concurrent) <gap>idempoten\\w+',
      '(request|operation) (with same \\w+ (key )?)?(already )?(in progress|in flight|processing$)',
    ],
    codes: ['^(already )?in progress$'],
    stockWords: 'another|same|previous|key',
  },

  changed_elsewhere: {
    action: 'refetch',
    phrases: [
      '<changed> (by (someone|somebody|another|other)|elsewhere|concurrently|in (meantime|another))',
      '<changed> since (last )?(loaded|opened|read|fetched|retrieved|started)',
      '(someone else|somebody else|another user) (already )?<changed>',
      'optimistic (lock|locking|concurrency)|stale (object|data|record|version|write|state|entity)',
      'concurren(t|cy) (modification|update|edit|<failed>|conflict|exception|error)',
      '(edit|update|revision|etag) (conflict|<mismatch>)|version conflict',
      'updated deleted by another',
    ],
    hints: {
      statuses: [409, 412],
      phrases: ['version <mismatch>|(<wrong>|outdated) (version|revision)|stale|out of date'],
    },
    statuses: [412],
    survivesCrash: true,
    stockWords: 'else|document|detected',
  },

  in_use: {
    phrases: [
      // A foreign key also stops an insert that points nowhere, which is another matter.
      '(update delete on table|delete update parent row|delete statement conflicted)',
      'referenced (from|by|through)',
      '<cannot> <remove> (\\w+ ){0,8}(in use|used (by|in)|dependent|depends?|associated|related|referenced)',
      'in use (\\w+ )?<cannot> <remove>',
    ],
    codes: ['has dependents|delete restrict\\w*|^protected error|dependency violation|^p2014$'],
    hints: {
      statuses: [0, 400, 409, 422, 423],
      phrases: ['^(?!.*(already|<loginName>|name|slug|address|key|port|code|another)).* in use'],
    },
    survivesCrash: true,
  },

  already_exists: {
    phrases: [
      'already (exists?|taken|registered)|exists? already|<must> unique',
      '(<loginName>|name|slug|handle|domain|url|title|sku) (already (in use|used)|taken|in use)',
      'duplicate (key|entry|record|value|resource|name|slug|<loginName>)',
      'unique (key )?(constraint|violation|index)|not unique',
      'already <account> (registered )?with',
    ],
    codes: [
      '(?!not|no)\\w+ exists( exception| error| app error)?$',
      '^duplicated?( \\w+)?$|\\w+ duplicated?$|dup (entry|key)|already in use|name taken',
      '^(23505|e?11000|p2002)$',
    ],
    unless: [
      'not exists?|if exists|idempoten\\w+|duplicate (request|transaction|payment|submission)',
      '(seat|slot|time|spot|place|quiz|test|exam|survey|action) already taken',
      'already taken \\w+ (quiz|test|exam|survey)|already registered for',
    ],
    rule: 'taken',
    survivesCrash: true,
    takesSubject: true,
    stockWords: 'same|another|by|<loginName>|name',
    subjects: '<loginName>|name|slug|handle|domain|url|title|sku',
  },

  out_of_stock: {
    phrases: [
      '<lacking> (\\w+ )?(stock|inventory)|sold out|(not|no longer|not enough \\w+) in stock',
      'exceeds (available )?(stock|inventory)|(stock|inventory) (insufficient|not (enough|available))',
    ],
    stockWords: 'product|available|quantity',
  },

  read_only: {
    openings: ['(resource|record|document|file|item|entry|object|page) locked'],
    phrases: ['read ?only( mode)?$'],
    unless: ['field|property|attribute|key|token|role|access|transaction|file system|user'],
    statuses: [423],
    stockWords: 'in',
  },
} satisfies Record<string, ReasonEntry>;
