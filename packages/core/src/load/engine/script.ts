/** Has V8 compile a translation. */
import { pathToFileURL } from "node:url";
import { compileFunction, constants } from "node:vm";
import { placed } from "../failure.ts";
import type { Source } from "../source.ts";
import { Lines, offsetBefore, splice } from "../syntax/edits.ts";
import type { Splice, Translation } from "../syntax/model.ts";
import { COMMONJS_SCOPE } from "../syntax/translate.ts";
import { fieldOf } from "../../thrown.ts";
import { type Layout, mapFor, mapsAreApplied, whoWantsMaps } from "./source-map.ts";

export type Steps = { next(): unknown };

/** Takes a getter for each of the module's own exports, and a function that sets its imports by number. */
export type Declare = (getters: (() => unknown)[], set: (index: number, value: unknown) => void) => void;

/** The first step declares the bindings, and the second runs the body. */
export type ModuleScript = (runtime: object, live: object, declare: Declare, ...borrowed: unknown[]) => () => Steps;

export type CommonJsScript = (this: unknown, ...scope: unknown[]) => void;

/** What linking has found out about a module. */
export interface Variant {
  /** The numbers of the imports that must be read anew at each use. */
  readonly live: readonly number[];
  /** A cycle may call its functions before it has run. */
  readonly early: boolean;
}

interface Compiled {
  readonly key: string;
  readonly script: unknown;
  /** Node keeps a source map for as long as this lives. */
  readonly mapHolder: unknown;
}

/** A compiled function holds no state either. */
const compiled = new WeakMap<Translation, Compiled>();

export function moduleScript(source: Source, translation: Translation, { live, early }: Variant): ModuleScript {
  const { names, imports, locals, hoisting } = translation;
  const hoists = early && hoisting.length > 0;
  return once(translation, `${live.join()} ${hoists}`, () => {
    const splices: Splice[] = live.flatMap((index) => imports[index]!.uses);
    if (live.length > 0) splices.push(...translation.evals);
    if (hoists) splices.push(...hoisting);
    const body = splice(
      translation.code,
      splices.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    );

    const { hidden } = names;
    const made = `${hidden}.default`;
    const getters = locals.map(
      ([, { local }]) => `()=>${hoists && local === made ? `(${hidden}.made??=${hidden}()).default` : local}`,
    );
    const cases = imports.map(({ local }, index) => `case ${index}:return ${local}=${hidden}v;`);
    const head = `return ${translation.async ? "async " : ""}function*(){"use strict";yield ${hidden}h();`;
    const tail = [
      `;function ${hidden}h(){${hidden}d([${getters.join()}],(${hidden}i,${hidden}v)=>{switch(${hidden}i){${cases.join("")}}})}};`,
      ...imports.map(({ local }) => `var ${local};`),
    ];
    const code = `${head}${body.code}\n${tail.join("")}`;
    const layout = {
      code,
      start: head.length,
      end: head.length + body.code.length,
      rounds: [...translation.anchors, body.anchors],
    };
    const scope = [names.runtime, names.live, `${hidden}d`, ...translation.borrowed];
    return compile(source, translation, layout, scope, pathToFileURL(source.file).href);
  }) as ModuleScript;
}

/** It takes the variables of CommonJS, and then the runtime. */
export function commonJsScript(source: Source, translation: Translation): CommonJsScript {
  const { code, anchors, names } = translation;
  const layout = { code, start: 0, end: code.length, rounds: anchors };
  return once(translation, "", () =>
    compile(source, translation, layout, [...COMMONJS_SCOPE, names.runtime], source.file),
  ) as CommonJsScript;
}

function once(translation: Translation, variant: string, make: () => Omit<Compiled, "key">): unknown {
  const reader = whoWantsMaps();
  const key = `${variant} ${reader}`;
  // A build can change a file's map and leave its code as it was.
  const isStale = compiled.get(translation)?.key !== key || (reader && translation.sourceMapUrl);
  if (isStale) compiled.set(translation, { key, ...make() });
  return compiled.get(translation)!.script;
}

function compile(
  source: Source,
  translation: Translation,
  layout: Layout,
  scope: string[],
  name: string,
): Omit<Compiled, "key"> {
  const map = mapFor(source, translation, layout, name);
  // Where Node applies the map, it is the map that takes the head out of the first line's columns.
  const columnOffset = mapsAreApplied() ? 0 : -layout.start;
  // An `import()` that only `eval` reveals goes to Node.
  const options = {
    filename: map?.name ?? name,
    columnOffset,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  };
  try {
    return { script: compileFunction(layout.code + (map?.comment ?? ""), scope, options), mapHolder: map?.holder };
  } catch (error) {
    throw placed(error as Error, source, faultIn(error, layout));
  }
}

/** This Node may lack syntax that the parser knows. It puts the line, and a row of carets, above the stack. */
function faultIn(error: unknown, { code, start, rounds }: Layout): number {
  const [, line, indent = ""] = /^.*:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(fieldOf(error, "stack") ?? "") ?? [];
  if (line === undefined) return -1;
  return offsetBefore(rounds, Math.max(0, new Lines(code).offsetOf(Number(line) - 1, indent.length) - start));
}
