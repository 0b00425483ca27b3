import { join } from "node:path";
import ts from "typescript";
import { repo } from "./support.js";

const base = join(repo, "test", "virtual");

function programOf(sources, overrides) {
  const { config } = ts.readConfigFile(join(repo, "tsconfig.base.json"), ts.sys.readFile);
  Object.assign(config.compilerOptions, overrides);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, repo);
  const files = new Map(Object.entries(sources).map(([name, text]) => [join(base, name), { name, text }]));

  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.text ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(base) || ts.sys.directoryExists(path);
  return { files, program: ts.createProgram([...files.keys()], options, host) };
}

/**
 * Type-checks `{ name: source }` as files of this repository under its own strict settings.
 * Gives the compiler's messages for each name, and under `others` those for the sources that they import.
 */
export function compile(sources, overrides) {
  const { files, program } = programOf(sources, overrides);
  const messages = { others: [], ...Object.fromEntries(Object.keys(sources).map((name) => [name, []])) };
  for (const { file, messageText } of ts.getPreEmitDiagnostics(program)) {
    const own = files.get(file?.fileName);
    const text = ts.flattenDiagnosticMessageText(messageText, "\n");
    messages[own?.name ?? "others"].push(own ? text : `${file?.fileName}: ${text}`);
  }
  return messages;
}

/** The names that the package exports, and the string literals in these types, which call the package `mortise`. */
export function membersOf(types) {
  const { program } = programOf({ "a.ts": `import * as mortise from "mortise"; type All = ${types.join(" | ")};` });
  const checker = program.getTypeChecker();
  const [imported, alias] = program.getSourceFile(join(base, "a.ts")).statements;
  return {
    exports: checker.getExportsOfModule(checker.getSymbolAtLocation(imported.moduleSpecifier)).map(({ name }) => name),
    literals: checker.getTypeAtLocation(alias).types.flatMap(({ value }) => value ?? []),
  };
}
