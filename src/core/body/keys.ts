/**
 * What the keys of a body mean. Each is written as `toName` gives it: in lower case, without
 * separators and without a prefix such as "error", so `code` also stands for `error_code`. Within
 * a list, an earlier name wins.
 */
export const KEYS = {
  /** The server's sentence. */
  sentence: [
    'message',
    'msg',
    'detail',
    'description',
    'errorhuman',
    'error',
    'reason',
    'statusmessage',
    'usermessage',
    'displaymessage',
    'friendlymessage',
    'localizedmessage',
    'title',
    'text',
    'issue',
    'problem',
    'err',
    'formerror',
    'faultstring',
    'explanation',
    'why',
    'errorsummary',
    'info',
  ],
  /** The sentence of an error that stands under its field's name, where `title` is a field too. */
  nestedSentence: ['message', 'msg', 'error', 'string'],

  /** Members that an error has, and a record of the app's has not. */
  errorOnly: ['message', 'messages', 'msg', 'detail', 'error', 'errors', 'reason', 'issue'],

  /** The server's code, whatever it looks like. */
  code: ['code', 'errorkey'],
  /** A code where it is a number, and there is no other. */
  numericCode: ['errno', 'errornum', 'errornumber', 'error'],
  /** A code where it is one word. */
  wordCode: ['error', 'type', 'scimtype'],
  /** A code where no person would write it: `not_found`, `NotFound`. */
  identifierCode: ['status', 'classification', 'messageid', 'messagekey', 'exctype'],
  /** The name of the check that one field failed. */
  check: ['code', 'rule', 'keyword', 'validatorkey', 'tag', 'error', 'reason', 'type', 'kind'],

  status: ['status', 'statuscode', 'code'],
  requestId: ['requestid', 'reqid', 'correlationid', 'traceid', 'errorid', 'incidentid'],
  retryable: ['retryable', 'retriable'],
  waitInMilliseconds: ['retryafterms', 'retryaftermillis', 'waitms'],
  waitInSeconds: [
    'retryafter',
    'retryafterseconds',
    'retryaftersec',
    'retryinseconds',
    'waitseconds',
    'cooldownseconds',
    'secondsremaining',
    'remainingseconds',
  ],
  /** Objects that may hold the wait. */
  waitHolder: ['extra', 'extras', 'parameters'],
  /** The values for a sentence's placeholders. */
  arguments: ['parameters', 'params', 'args', 'arguments', 'variables', 'values', 'format'],

  /** The field that an error is about. */
  field: [
    'field',
    'fieldname',
    'fieldpath',
    'fieldid',
    'failedfield',
    'sourcefield',
    'param',
    'paramname',
    'parameter',
    'parametername',
    'property',
  ],
  /** The same, but only in one of several errors. On an envelope, `path` is mostly the URL's. */
  location: [
    'loc',
    'path',
    'pointer',
    'instancepath',
    'instancelocation',
    'datapath',
    'propertypath',
    'propertyname',
    'attr',
    'attribute',
  ],
  /** The same, but only in a list that is known to be about the input. */
  vagueLocation: ['target', 'key', 'name', 'location'],
  /** A list of the fields that one error is about. */
  fields: [
    'fields',
    'fieldnames',
    'invalidfields',
    'missingfields',
    'emptyfields',
    'keys',
    'members',
    'membernames',
  ],

  /** Objects that mostly are the error. So is any name that ends in "error". */
  wrapper: [
    'detail',
    'msg',
    'err',
    'errormodel',
    'errorresponse',
    'fault',
    'problem',
    'status',
    'result',
    'response',
    'extensions',
    'embedded',
    'json',
  ],
  /** Objects that mostly map fields or data, and at times are the error. */
  map: ['errors', 'message', 'messages', 'meta', 'metadata', 'data'],
  /** Objects that only hold data about the error. */
  aside: ['details', 'validation', 'validationerror', 'context', 'innererror'],

  /** Endings of the names that promise validation messages: `errors`, `fieldErrors`. */
  messageListEndings: [
    'errors',
    'errorlist',
    'errormap',
    'errorfields',
    'errorcauses',
    'message',
    'messages',
    'violations',
    'issues',
    'problems',
    'failures',
    'validations',
    'modelstate',
  ],
  /** Objects that hold validation messages in some APIs, and any data in others. */
  freeForm: ['detail', 'details', 'data', 'validation', 'properties', 'fields', 'extra'],
  /** Names that group fields where they stand at the top, such as the parts of a request. */
  group: ['fields', 'nested', 'json', 'body', 'query', 'params', 'details', 'properties'],
  /** Names for the form as a whole. */
  wholeForm: ['base', 'root', 'general', 'global', 'warning'],

  /** What the reader sent, coming back. */
  echo: [
    'input',
    'value',
    'values',
    'original',
    'originalvalue',
    'rejectedvalue',
    'attemptedvalue',
    'invalidvalue',
    'received',
    'given',
    'submitted',
    'payload',
    'request',
    'body',
  ],
  /** Notes on the failure. In free-form data they are no fields, however they read. */
  note: [
    'allowed',
    'expected',
    'hints',
    'missing',
    'options',
    'permissions',
    'reasons',
    'required',
    'roles',
    'scopes',
    'suggestions',
    'warnings',
  ],
  /** The same, where they hold one text. With a list of messages, each may be a field. */
  singleNote: ['cause', 'detail', 'error', 'help', 'hint', 'info', 'message', 'reason'],
  /** Text that is no message for anybody. */
  technical: [
    'timestamp',
    'stack',
    'stacktrace',
    'trace',
    'traceback',
    'backtrace',
    'exception',
    'exc',
    'debug',
    'debuginfo',
    'sql',
  ],
} as const satisfies Record<string, readonly string[]>;

export function isOneOf(name: string, names: readonly string[]): boolean {
  return names.includes(name);
}

/** Whether the reader looks into an object of this name for the error's code and sentence. */
export function isWrapperName(name: string): boolean {
  return (
    name.endsWith('error') ||
    [KEYS.wrapper, KEYS.map, KEYS.aside].some((names) => isOneOf(name, names))
  );
}

/** Whether a member of this name promises validation messages. */
export function isMessageListName(name: string): boolean {
  if (name === 'error' || name.startsWith('invalid')) {
    return true;
  }
  return KEYS.messageListEndings.some((ending) => name.endsWith(ending));
}
