// Compares the public API with api-report.txt, one promise a line. `--update` adds new lines to it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import english from '../locales/en.json' with { type: 'json' };
import { entryPoints } from './entry-points.mjs';

const REPORT = 'api-report.txt';
const FULL =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
// The type arguments of `ReactElement`, which are React's own.
const REACT_DEFAULTS = '<unknown, string | JSXElementConstructor<any>>';

// An attribute that a part sets, unless it is only for the kit to find that part by.
const SET_ATTRIBUTE = /(?<!\[)\bdata-(?!field-frame)[a-z-]+(?==|':)/g;

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(Object.values(entryPoints), options);
const checker = program.getTypeChecker();
const faults = [];

const print = (type, flags = 0) =>
  checker.typeToString(type, undefined, FULL | flags).replaceAll(REACT_DEFAULTS, '');
const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

const lacksDefault = (option) =>
  isOurs(option) &&
  option.flags & ts.SymbolFlags.Optional &&
  option.name !== 'children' &&
  !option.getJsDocTags(checker).some((tag) => tag.name === 'default');

/** What follows a type's name, once for each member: adding one then removes no line. */
function describeType(type) {
  if (type.isUnion()) return type.types.map((member) => ` | ${print(member)}`);
  const members = type
    .getProperties()
    .filter((member) => isOurs(member) && /^[a-z]/.test(member.name));
  if (type.getCallSignatures().length) return [` = ${print(type, ts.TypeFormatFlags.InTypeAlias)}`];
  return members.map((member) => {
    const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `.${member.name}${optional}: ${print(checker.getTypeOfSymbol(member))}`;
  });
}

const described = new Set();
function describeExport(entry, exported) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const name = `${entry} ${exported.name}`;
  if (described.has(symbol)) return [name];
  described.add(symbol);

  if (!symbol.getDocumentationComment(checker).length) faults.push(`No doc comment: ${name}`);
  const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');
  if (symbol.flags & ts.SymbolFlags.Value && !hasExample) faults.push(`No @example: ${name}`);
  if (/(Options|Props)$/.test(exported.name)) {
    const unexplained = checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(lacksDefault);
    faults.push(...unexplained.map((option) => `No @default: ${name}.${option.name}`));
  }
  const parts =
    symbol.flags & ts.SymbolFlags.Type
      ? describeType(checker.getDeclaredTypeOfSymbol(symbol))
      : [`: ${print(checker.getTypeOfSymbol(symbol))}`];
  return [name, ...parts.map((part) => name + part)];
}

const exportLines = Object.entries(entryPoints).flatMap(([entry, file]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((exported) => describeExport(entry.replace('react-error-envelope', '.'), exported)),
);

function matchesIn(files, pattern, label) {
  return readdirSync('src', { recursive: true })
    .filter((file) => files.test(file))
    .flatMap((file) => readFileSync(`src/${file}`, 'utf8').match(pattern) ?? [])
    .map((match) => `${label} ${match}`);
}

const textKeys = (node, path) =>
  typeof node === 'string'
    ? [[`text ${path.join('.')}`, ...(node.match(/{{\w+/g) ?? [])].join(' ').replaceAll('{{', '+')]
    : Object.entries(node).flatMap(([key, child]) => textKeys(child, [...path, key]));

const current = new Set([
  ...exportLines,
  ...matchesIn(/\.css$/, /(?<=var\()--ree-[\w-]+/g, 'css'),
  ...matchesIn(/\.tsx?$/, SET_ATTRIBUTE, 'attribute'),
  ...matchesIn(/theme\.css$/, /\bdata-[a-z-]+/g, 'attribute'),
  ...textKeys(english, []),
  ...readdirSync('locales').map((file) => `locale ${file}`),
]);
const promised = new Set(readFileSync(REPORT, 'utf8').split('\n').filter(Boolean));

for (const line of promised) {
  if (!current.has(line)) faults.push(`Left the public API: ${line}`);
}
for (const line of current) {
  if (/\bany\b/.test(line)) faults.push(`Has \`any\`: ${line}`);
  if (process.argv.includes('--update')) promised.add(line);
  // A new file in locales/ is all that a language needs.
  if (line.startsWith('locale ')) continue;
  if (!promised.has(line)) faults.push(`New; add it with \`npm run api -- --update\`: ${line}`);
}
if (process.argv.includes('--update'))
  writeFileSync(REPORT, `${[...promised].sort().join('\n')}\n`);

console.log(faults.join('\n') || `The public API keeps all ${promised.size} lines of ${REPORT}.`);
process.exitCode = faults.length ? 1 : 0;
