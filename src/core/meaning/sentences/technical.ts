interface Sign {
  name: string;
  pattern: RegExp;
}

/** A sign that first shows after this many characters is in something that the sentence quotes. */
const SEARCHED_LENGTH = 1000;

/** Signs of a program's insides, which no app writes for a reader. The test has an example of each. */
export const INTERNALS: readonly Sign[] = [
  { name: 'an exception’s name', pattern: /[a-z](?:Exception|Error)\b|[a-z]::[A-Z]/ },
  {
    name: 'a class’s name',
    pattern: /\b(?:java|javax|jakarta|org|System|Microsoft)\.\w+\.\w|\w\\[A-Z]\w+\\[A-Z]/,
  },
  { name: 'a class in its package', pattern: /\b(?:com|net|io|app)(?:\.[a-z]\w*)+\.[A-Z][a-z]/ },
  {
    name: 'an object’s address',
    pattern: /#<[A-Z]|<class '|\bat 0x[\da-f]{4}|\[[\w.]{1,99}#\w+\]/,
  },
  {
    name: 'a system’s error number',
    pattern: /\bE(?:CONN[A-Z]+|NOENT|ACCES|PIPE|PERM|TIMEDOUT|NOTFOUND|NOSPC)\b|\bErrno\b/,
  },
  {
    name: 'a schema’s list of keys',
    pattern:
      /^"\w+" (?:must contain at least one of|contains a conflict between|contains \[)[\w ]*\[?\w/,
  },
  {
    name: 'a crash in JavaScript',
    pattern:
      /cannot (?:(?:read|set|destructure) propert|convert undefined)|is not (?:a function|iterable|a constructor)\b|(?:undefined|null) is not an object|^\w+ is not defined$|call stack size|before initialization|assignment to constant|invalid time value|argument must be of type/i,
  },
  {
    name: 'a crash in Python',
    pattern:
      /NoneType|object (?:has no attribute|is not \w+able)|(?:positional|keyword) argument|invalid literal for|unsupported operand|^'\w+'$|name '\w+' is not defined|only concatenate|division by zero/,
  },
  {
    name: 'a crash in Ruby or PHP',
    pattern:
      /undefined (?:method|local|variable|index|array key|offset|property)|uninitialized constant|call to (?:a member|undefined)|(?:property|offset) .{0,60}\bnull\b|param is missing|of non-object|(?:few|number of) arguments|no implicit conversion|class \S+ not found$/i,
  },
  {
    name: 'a crash in Java, .NET, Go or Rust',
    pattern:
      /(?:null|nil) (?:pointer|reference)|object reference not set|cannot invoke "|cannot be cast to|index (?:was )?out of (?:range|bounds)|sequence contains no|no value present|\bpanic(?:ked at|:)|for input string|\(Parameter '|no enum constant|present in the dictionary|input string (?:\S+ )?was not|^a task was canceled/i,
  },
  { name: 'a parser’s position', pattern: /\bLineNumber: \d|\bat position \d+ \(line/ },
];

/** Signs of a programmer's talk. At a field they may be meant: "Enter valid JSON, or leave it empty". */
export const JARGON: readonly Sign[] = [
  // Code in place of words
  { name: 'a key or a code', pattern: /^(?=[\w.:/-]+$)(?:[^_.:]+[_.:]+\w|[A-Za-z/]*[a-z][A-Z])/ },
  {
    name: 'data',
    pattern: /^\s*(?:\{|\[\s*[{["'])|\[object \w+\]|[a-z]\[\w{1,40}=|^(?:null|undefined|None)$/,
  },
  {
    name: 'a failure’s constant',
    pattern:
      /(?:^|[\s'"])(?=[A-Z]+_[A-Z])(?:[A-Z]+_){0,6}(?:ERR(?:OR)?|FAIL(?:URE|ED)|INVALID|TOO|NOT|EXCEEDED|INSUFFICIENT|DECLINED)(?:_|\b)|[Ee]rror: ['"]?[A-Z]+_[A-Z]/,
  },
  {
    name: 'a log line that ends in a token',
    pattern: /^[a-z]+[ :].*[([][a-z]+(?:[_/][\w/-]+|-[a-z]+-[a-z-]+)[)\]]$/,
  },

  // Requests that a program got wrong
  {
    name: 'a parser',
    pattern:
      /\bJSON\b(?! (?:file|export|import|or)\b)|looking for beginning|unexpected (?:token|end of|character|EOF)|^EOF$|syntax error|(?:un|de)(?:marshal|seriali[sz])|\bline \d+,? column \d|\bstrconv\.|\bmultipart\b/i,
  },
  {
    name: 'a type conversion',
    pattern:
      /cast to \w+ failed|(?:failed to|could not|cannot) (?:convert|bind) (?:property )?(?:value|type|param)|\bObjectId\b|\b(?:string|uuid|array|enum) is expected|invalid (?:input syntax|UUID (?:length|format))|expected type|Field '\w+' expected|illegal arguments?:|\bBigInt\b/i,
  },
  {
    name: 'a method or a route',
    pattern:
      /\b(?:GET|POST|PUT|PATCH|DELETE)(?::? ?\/| method|["'] (?:is )?not)|["'](?:GET|POST|PUT|PATCH|DELETE) |(?:^|\s)\/api\/|Found - \/|no static resource|\broute \S*\/|\bhandler found\b|procedure on path/,
  },
  {
    name: 'a part of a request',
    pattern:
      /\b(?:request|body|query|params|querystring|headers)\/\w+(?:\/|\S* must)|^(?:body|querystring|params) must|\b(?:request|query|path) (?:payload|param(?:eter)?s?|variable|part|header)\b|\brequest body\b|content-type|media type:? (?:["']|\w+\/)|method (?:argument|parameter)|\bparameter\(s\)|(?:missing|unknown|required) param(?:eter)?s?: \w/i,
  },
  {
    name: 'a place where a program looked',
    pattern:
      /\breq(?:uest)?\.(?:headers|body|cookies|query|params)\b|^no .{1,30} found in request\.?$/i,
  },
  {
    name: 'an upload’s parser',
    pattern: /^unexpected field$|\bcontent length greater than|\(expected size is less than \d/i,
  },
  {
    name: 'a header',
    pattern:
      /\bX-(?!Ray|Large|Small|Men)[A-Z]\w+|\b(?:[Aa]uthori[sz]ation|[Aa]uth|Accept|Origin|If-Match) header|\bHTTP (?:Token|Basic)\b|\bCORS\b|\bE[Tt]ag\b|HOST header|Host header/,
  },
  {
    name: 'a validator’s summary',
    pattern:
      /model ?state|constraint violation|\bobject='|failed on the '|required property|validation errors? for \w|\bschema validation|^\w+ validation failed: \w+:/i,
  },
  {
    name: 'GraphQL',
    pattern:
      /\bon type "|\bVariable "\$|\bof (?:required )?type "|non-nullable|PersistedQuery|must provide (?:a )?query/i,
  },

  // The machinery
  {
    name: 'a security protocol',
    pattern:
      /\b(?:jw[tkse]s?|[cx]srf|nonce)\b|bearer (?:token|auth|scheme)|enough segments|cross-site|anti-?forgery|authenticity token|idempoten|\b(?:access|refresh|id)[ _]token|token type|grant[ _]type|client[ _](?:id|secret)\b.{0,20}invalid|redirect_uri|invalid signature|signature (?:verification|has expired)|policy has not|\b(?:rbac|bcrypt)\b|^invalid claims?$|self-service flow|\barn:aws/i,
  },
  {
    name: 'a permission’s name in the code',
    pattern:
      /\bhave ROLE_[A-Z]|\(role: \w+\)|\bno [a-z]+\.(?:read|write|create|update|delete) access|^not allowed to \w+\? this [A-Z]/,
  },
  {
    name: 'a database',
    pattern:
      /(?:unique|foreign key|check|not-null|integrity) constraint|duplicate key|row-level security|no query results|matching query|no rows in|could not execute|\bdeadlock|permission denied for (?:table|schema|relation)|schema cache|field "\w+" in collection "|required but not found|too long for (?:type|column)|with '\w+'=|(?:multiple \(or no\)|no) rows returned/i,
  },
  {
    name: 'a database’s mapper',
    pattern:
      /unsaved-value|(?:by|with) another transaction|optimistic (?:lock|concurrency)|stale (?:object|state)|\brow\(s\)|rows? affected|row count|could not initialize proxy|detached entity|transient instance|no matching document|record to (?:update|delete)|lock wait timeout|transaction (?:is aborted|(?:silently )?rolled back)|entity (?:changes|of type|\w+ with id)|no documents in result|\bWHERE parameter|Argument `\w+`/i,
  },
  {
    name: 'a framework’s internals',
    pattern:
      /\bserver (?:action|component)s?\b|loading (?:css )?chunk|dynamically imported|\bmiddleware\b|\bbean (?:with name|named|of type)|(?:target class|view|route) \[|resolve (?:service for|dependencies of)|missing (?:template|partial) \w+\/|headers after they|\b(?:controller|resolver) (?:class|method|returned|for)\b/i,
  },
  {
    name: 'a web server’s default text',
    pattern: /requested URL|URL requested|\(or proxy\)|read-protected|capacity problems/,
  },
  {
    name: 'a proxy or a connection',
    pattern:
      /\bupstream (?:connect|server|request|service|timed|error)|healthy upstream|(?:ring|load)[- ]balancer$|socket hang up|connection (?:refused|reset|pool)|context (?:deadline|canceled)|dial tcp|rpc error|failed with status code|timeout of \d+ms|^fetch failed|getaddrinfo|FUNCTION_INVOCATION|trying to proxy|name resolution|^failed to fetch$|^request aborted$/i,
  },
  {
    name: 'the infrastructure',
    pattern:
      /\bredis\b|database server|too many clients|circuit ?breaker ['"]|statement timeout|task timed out after|context creation failed/i,
  },
];

function hasSign(signs: readonly Sign[], text: string): boolean {
  const start = text.slice(0, SEARCHED_LENGTH);
  return signs.some(({ pattern }) => pattern.test(start));
}

/** Whether a text is an exception's message, or names a part of the program. */
export function showsInternals(text: string): boolean {
  return hasSign(INTERNALS, text);
}

/** Whether a sentence about a whole error was written for a programmer. */
export function isTechnical(sentence: string): boolean {
  return hasSign(INTERNALS, sentence) || hasSign(JARGON, sentence);
}
