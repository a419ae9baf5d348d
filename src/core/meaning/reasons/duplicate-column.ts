/** Where databases name the column of a unique violation. None of these can hold its value. */
const COLUMN_SIGNS: readonly { name: string; pattern: RegExp }[] = [
  { name: 'Postgres detail', pattern: /\bKey \((?:lower\()?"?([\w", ]{1,99}?)(?:::\w+)?\)+=/ },
  { name: 'Prisma', pattern: /failed on the fields: \(([\w`", ]{1,99})\)/ },
  { name: 'SQLite', pattern: /UNIQUE constraint failed: \w+\.(\w+)/ },
  { name: 'MongoDB', pattern: /\bindex: (?:[\w.]{1,99}\$)?([\w.]{1,99}?)_-?1\b/ },
];

/** Postgres, MySQL and SQL Server name the index, which is by custom named after its column. */
const INDEX_NAME =
  /(?:unique (?:key )?(?:constraint|index)|on the constraint:|' for key) ["'`[]([\w.]{1,99})["'`\]]/i;

const INDEX_AFFIXES = new Set([
  'key',
  'idx',
  'ix',
  'index',
  'on',
  'unique',
  'uniq',
  'uni',
  'uq',
  'uk',
]);

/** `users.users_email_key` gives `email`. */
function columnOfIndex(index: string): string | undefined {
  const words = index.slice(index.lastIndexOf('.') + 1).split('_');
  const named = words.filter((word) => !INDEX_AFFIXES.has(word.toLowerCase()));
  const startsWithTable = named.length > 1 && named.length < words.length;
  const column = named.slice(startsWithTable ? 1 : 0).join('_');
  const isGenerated = /\d{2}|^primary$|pkey$|^pk_/i.test(column);
  return column && !isGenerated ? column : undefined;
}

/** The column that a database's unique violation is about. Several are parted by commas. */
export function findDuplicateColumn(dump: string): string | undefined {
  for (const { pattern } of COLUMN_SIGNS) {
    const columns = pattern.exec(dump)?.[1];
    if (columns) {
      return columns.replace(/["`]/g, '');
    }
  }
  const index = INDEX_NAME.exec(dump)?.[1];
  return index && columnOfIndex(index);
}
