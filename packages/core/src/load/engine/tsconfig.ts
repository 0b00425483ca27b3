import { basename, dirname, join } from "node:path";
import { ResolverFactory, type TsconfigCompilerOptions } from "oxc-resolver";
import { isFile, isTypeScript, readSource, type Source } from "../source.ts";

export interface Tsconfig {
  readonly source: Source;
  readonly options: TsconfigCompilerOptions;
}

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
    if (source) configs.set(dir, { source, options: optionsIn(file) });
    else
      configs.set(dir, dirname(dir) === dir || basename(dir) === "node_modules" ? undefined : tsconfigIn(dirname(dir)));
  }
  return configs.get(dir);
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
