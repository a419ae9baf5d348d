/** A sign of output for programmers. All from its line to the end of the text is removed. */
interface DumpSign {
  name: string;
  /** It must take linear time, and not look behind, which Safari before 16.4 cannot parse. */
  pattern: RegExp;
}

export const DUMP_SIGNS: readonly DumpSign[] = [
  { name: 'indented stack frame', pattern: /^[ \t]+at \S/m },
  { name: 'method in a stack frame', pattern: /\bat [\w$]+\.[\w$.<>]+\(/ },
  {
    name: 'source file with a line',
    pattern: /\.(?:[cm]?[jt]sx?|py|r[bsu]|php|java|kt|go|cs|ex)(?::|\(|", line |:line )\d/,
  },
  { name: 'Node.js internals', pattern: /\(node:/ },
  { name: 'Go panic', pattern: /goroutine \d/ },
  { name: 'Python traceback', pattern: /Traceback \(/ },

  // In lower case, SQL takes more to tell: "Select a plan from the list" is a sentence.
  { name: 'SQL in capitals', pattern: /SELECT [^]{1,200}\sFROM |DELETE FROM/ },
  { name: 'SQL select', pattern: /select (?:\*|["`]\w+["`]\.|\w+\d_\d?\.\w)/i },
  { name: 'SQL condition', pattern: /(?:select .{1,200}|delete) from \S+ where \S+ ?[=<>]/i },
  { name: 'SQL insert', pattern: /insert into \S+ ?(?:\(|values)/i },
  { name: 'SQL update', pattern: /update \S+ set \S+ ?=/i },

  { name: 'SQL driver', pattern: /sql(?:state|ite3?[_:.]|exception| syntax| \[)/i },
  { name: 'Oracle error', pattern: /\bORA-\d/i },
  { name: 'MongoDB duplicate key', pattern: /E11000/i },
  { name: "Ruby's Postgres driver", pattern: /PG::/i },
  { name: 'Prisma call', pattern: /`prisma\.|\(\)` invocation/i },
  { name: 'violated constraint', pattern: /violates .{1,20} constraint|constraint fail(?:ed|s)/i },
  { name: 'SQL Server constraint', pattern: /(?:KEY|CHECK|REFERENCE) constraint ["']/ },
  { name: 'Postgres row', pattern: /failing row|key \(.{1,99}\)=/i },
  { name: 'Postgres syntax', pattern: /error at or near/i },
  { name: 'Postgres missing name', pattern: /(?:relation|column) "\S+ does not exist/i },
  { name: 'SQLite missing name', pattern: /no such (?:table|column):/i },
  { name: 'MySQL missing table', pattern: /table '\S+ doesn't/i },
  { name: 'quoted name or entry', pattern: /(?:duplicate entry|unknown column|object name) '/i },
  { name: 'database sign-in', pattern: /(?:failed|denied) for user ["']/i },

  { name: 'error page', pattern: /<!doctype|<\/(?:html|body|div|pre|p|h1)>/i },
  { name: 'private key', pattern: /-----begin/i },
];
