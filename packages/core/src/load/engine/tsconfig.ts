import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ResolverFactory, type TsconfigCompilerOptions } from "oxc-resolver";
import { isFile, isTypeScript, readSource, type Source } from "../source.ts";

export interface Tsconfig {
  readonly source: Source;
  readonly options: TsconfigCompilerOptions;
}

const parsed = new WeakMap<Source, TsconfigCompilerOptions>();
const MAY_DEPEND = /\bclass\b/;
const configs = new Map<string, Tsconfig | undefined>();

export function forgetTsconfigs(): void {
  configs.clear();
}

/** The tsconfig.json that bears on how a file is translated. Only classes and JSX depend on one. */
export function tsconfigFor({ file, text }: Source): Tsconfig | undefined {
  return isTypeScript(file) && (file.endsWith("x") || MAY_DEPEND.test(text)) ? tsconfigIn(dirname(file)) : undefined;
}

/** The nearest one. One that cannot be read, or whose base is not installed, has no options. */
export function tsconfigIn(dir: string): Tsconfig | undefined {
  if (!configs.has(dir)) {
    const file = join(dir, "tsconfig.json");
    const source = isFile(file) ? readSource(file) : undefined;
    if (source) configs.set(dir, { source, options: optionsOf(source) });
    else
      configs.set(dir, dirname(dir) === dir || basename(dir) === "node_modules" ? undefined : tsconfigIn(dirname(dir)));
  }
  return configs.get(dir);
}

/** The same object for as long as the options are the same, so that it can key compiled code. */
function optionsOf(source: Source): TsconfigCompilerOptions {
  const known = parsed.get(source);
  if (known && !source.text.includes('"extends"')) return known;
  const options = optionsIn(source.file);
  if (known && isDeepStrictEqual(known, options)) return known;
  parsed.set(source, options);
  return options;
}

function optionsIn(configFile: string): TsconfigCompilerOptions {
  try {
    return (
      new ResolverFactory({ tsconfig: { configFile } }).findTsconfigSync(configFile)?.tsconfig.compilerOptions ?? {}
    );
  } catch {
    return {};
  }
}
