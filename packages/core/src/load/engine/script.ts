/** Has V8 compile a translation. */
import { compileFunction, constants } from "node:vm";
import { placed } from "../failure.ts";
import { fileUrl } from "../native.ts";
import { attempt } from "../own.ts";
import type { Source } from "../source.ts";
import { type Edited, Lines, offsetAfter, offsetBefore, splice } from "../syntax/edits.ts";
import { fit } from "../syntax/fit.ts";
import type { Splice, Translation } from "../syntax/model.ts";
import { COMMONJS_SCOPE } from "../syntax/translate.ts";
import { fieldOf } from "../../thrown.ts";
import { type Layout, mapFor, whoWantsMaps } from "./source-map.ts";

export type Steps = { next(): unknown };

/** Takes a getter for each of the module's own exports, and a function that sets its imports by number. */
export type Declare = (getters: (() => unknown)[], set: (index: number, value: unknown) => void) => void;

/** The first step declares the bindings, and the second runs the body. */
export type ModuleScript = (runtime: unknown, live: object, declare: Declare, ...borrowed: unknown[]) => () => Steps;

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
    const [head, foot] = wrapperOf(translation);
    const setter = `(${hidden}i,${hidden}v)=>{switch(${hidden}i){${cases.join("")}}}`;
    const variables = imports.map(({ local }) => `var ${local};`).join("");
    const tail = `\n;${variables}function ${hidden}h(){${hidden}d([${getters.join()}],${setter})}${foot}`;
    const layout = layOut(translation, head, body, tail);
    const scope = [names.runtime, names.live, `${hidden}d`, ...translation.borrowed];
    return compile(source, translation, layout, scope, fileUrl(source.file));
  }) as ModuleScript;
}

/** It takes the variables of CommonJS, and then the runtime. */
export function commonJsScript(source: Source, translation: Translation): CommonJsScript {
  const { code, names } = translation;
  const layout = layOut(translation, "", { code, anchors: [] }, "");
  return once(translation, "", () =>
    compile(source, translation, layout, [...COMMONJS_SCOPE, names.runtime], source.file),
  ) as CommonJsScript;
}

/** A generator, whose first step hands over the bindings. */
function wrapperOf(translation: Translation): [head: string, foot: string] {
  const [kind, { hidden }] = [translation.async ? "async " : "", translation.names];
  // A class is the shortest way to strict mode, but gives the top level a name in stack traces.
  if (needsOffsets(translation))
    return [`class ${hidden}c{${kind}*_(){yield ${hidden}h();`, `}}return ${hidden}c.prototype._`];
  return [`return(${kind}function*(){"use strict";yield ${hidden}h();`, "})"];
}

function layOut({ anchors, generated }: Translation, head: string, body: Edited, tail: string): Layout {
  const rounds = [...anchors, body.anchors];
  // A compiler puts its helpers before the first thing that it maps.
  const first = generated
    ? rounds.slice(1).reduce((offset, round) => offsetAfter(round, offset), anchors[0]![0] ?? 0)
    : 0;
  const originOf = (offset: number): number | undefined => {
    const inBody = offset - head.length;
    return inBody < first || inBody > body.code.length ? undefined : offsetBefore(rounds, inBody);
  };
  return { code: head + body.code + tail, start: head.length, originOf };
}

/** A built file is covered by way of its own map, and a generated one by way of ours. */
const needsOffsets = ({ generated, sourceMapUrl }: Translation): boolean =>
  whoWantsMaps() === "coverage" && !generated && sourceMapUrl === undefined;

function fitted(source: Source, layout: Layout): Layout {
  const { code, anchors, exact } = fit(source, layout.code, layout.originOf);
  return { code, start: layout.start, exact, originOf: (offset) => layout.originOf(offsetBefore([anchors], offset)) };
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
  // Code that cannot be parsed is left for V8 to complain of.
  if (needsOffsets(translation)) layout = attempt(() => fitted(source, layout)) ?? layout;
  const map = mapFor(source, translation, layout, name);
  // Where Node applies the map, it is the map that takes the head out of the first line's columns.
  const columnOffset = map.applied ? 0 : -layout.start;
  // An `import()` that only `eval` reveals goes to Node.
  const options = {
    filename: map.name,
    columnOffset,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  };
  try {
    return { script: compileFunction(layout.code + map.comment, scope, options), mapHolder: map.holder };
  } catch (error) {
    throw placed(error as Error, source, faultIn(error, layout));
  }
}

/** This Node may lack syntax that the parser knows. It puts the line, and a row of carets, above the stack. */
function faultIn(error: unknown, { code, originOf }: Layout): number {
  const [, line, indent = ""] = /^.*:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(fieldOf(error, "stack") ?? "") ?? [];
  if (line === undefined) return -1;
  return originOf(new Lines(code).offsetOf(Number(line) - 1, indent.length)) ?? -1;
}
