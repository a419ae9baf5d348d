import { resolve } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../../scripts/entry-points.mjs';

const options = {
  ...ts.convertCompilerOptionsFromJson(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config.compilerOptions,
    '.',
  ).options,
  // An example leaves out the annotations and imports that its reader would add.
  noImplicitAny: false,
  verbatimModuleSyntax: false,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: {
    ...Object.fromEntries(
      Object.entries(entryPoints).map(([name, file]) => [name, [resolve(file)]]),
    ),
    'react-error-envelope/locales/*': [resolve('locales/*')],
  },
};

/** TypeScript's language service over some files that exist only here, as an editor would run it. */
export function editorWith(sources: Record<string, string>) {
  const pathOf = (name: string) => resolve('test/types', name);
  const files = new Map(Object.entries(sources).map(([name, code]) => [pathOf(name), code]));
  const readFile = (path: string) => files.get(path) ?? ts.sys.readFile(path);

  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...files.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  });

  return {
    errorsIn: (name: string) =>
      [
        ...service.getSyntacticDiagnostics(pathOf(name)),
        ...service.getSemanticDiagnostics(pathOf(name)),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    completionsAfter(name: string, text: string) {
      const position = sources[name]!.indexOf(text) + text.length;
      return service
        .getCompletionsAtPosition(pathOf(name), position, {})
        ?.entries.map((entry) => entry.name);
    },
  };
}
