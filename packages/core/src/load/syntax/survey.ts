/** Walks a file once: erases its types, edits `import()` and `import.meta`, and learns how its top-level names are used. */
import type { Node, Program } from "oxc-parser";
import { Edits } from "./edits.ts";
import { Eraser, type Feature } from "./erase.ts";
import type { Names, Options, Splice } from "./model.ts";
import { homeOf, type Reference, Scope, walk } from "./walk.ts";

export interface Survey {
  readonly program: Program;
  readonly edits: Edits;
  readonly names: Names;
  readonly features: ReadonlySet<Feature>;
  /** The values that the top level declares. */
  readonly declared: ReadonlySet<string>;
  /** The uses of those, by name. */
  readonly uses: ReadonlyMap<string, Reference[]>;
  /** The uses of names that the file does not declare. */
  readonly globals: ReadonlyMap<string, Reference[]>;
  /** Where the argument of each direct `eval` begins. */
  readonly evals: readonly number[];
  readonly awaits: boolean;
  /** It uses `import.meta`. */
  readonly hasMeta: boolean;
  /** It has an `import a = require()`. */
  readonly importsByRequire: boolean;
  /** What makes a use read its name from an object. */
  through(holder: string, use: Reference): Splice;
}

/** Letters of Latin-1, with which V8 still keeps a text in one byte a character. */
const LETTERS = { live: "µºªþ", hidden: "ðÐÞø" };

export function namesFor(text: string): Names {
  const free = (stems: readonly string[]): string => {
    let name = stems.find((stem) => !text.includes(stem)) ?? stems[0]!;
    while (text.includes(name)) name += "$";
    return name;
  };
  // As long as `import`, so that columns stay.
  return { runtime: free(["$mport", "_mport"]), live: free([...LETTERS.live]), hidden: free([...LETTERS.hidden]) };
}

/** `language` says whether there are types to erase. */
export function survey(text: string, program: Program, language: string | undefined, options: Options): Survey {
  const edits = new Edits(text);
  const names = namesFor(text);
  const eraser = language === "js" ? undefined : new Eraser(edits, names, options, language === "dts");
  const top = new Scope(undefined, "module");
  const statementStarts = new Set<number>();
  const evals: number[] = [];
  const found = { awaits: false, hasMeta: false, importsByRequire: false };

  const references = walk(program, top, (node, parent, scope) => {
    if (eraser && !eraser.enter(node, parent, scope)) return false;
    if (waits(node)) found.awaits ||= !scope.inFunction;
    if (node.type === "TSExternalModuleReference") found.importsByRequire = true;
    if (node.type === "ExpressionStatement") {
      if (parent.type === "SwitchCase" || ("body" in parent && Array.isArray(parent.body)))
        statementStarts.add(node.start);
    } else if (node.type === "ImportExpression" || (node.type === "MetaProperty" && node.meta.name === "import")) {
      found.hasMeta ||= node.type === "MetaProperty";
      edits.replace(node.start, node.start + "import".length, names.runtime);
    } else if (node.type === "CallExpression") {
      const [first] = node.arguments;
      if (isName(node.callee, "eval") && first && first.type !== "SpreadElement") evals.push(first.start);
      if (node.callee.type === "MemberExpression" && isName(node.callee.property, "getBuiltinModule")) {
        if (first?.type !== "Literal" || (first.value !== "module" && first.value !== "node:module")) return true;
        edits.replace(node.start, node.end, `${names.runtime}.nodeModule()`);
        return false;
      }
    } else if (node.type === "BinaryExpression" && text.startsWith("<!--", node.right.start - 1)) {
      // In a function, unlike a module, this would begin a comment.
      edits.insert(node.right.start, " ");
    }
    return true;
  });

  function through(holder: string, { node: { name, start, end }, role, shorthand }: Reference): Splice {
    const member = `${holder}.${name}`;
    if (shorthand) return [start, end - start, `${name === "__proto__" ? `["${name}"]` : name}:${member}`];
    // A plain call has no `this`, and the line before may lack its semicolon.
    return [start, end - start, role === "call" ? `${statementStarts.has(start) ? ";" : ""}(0,${member})` : member];
  }

  const [uses, globals] = [new Map<string, Reference[]>(), new Map<string, Reference[]>()];
  for (const reference of references) {
    const { name, start, end } = reference.node;
    const home = homeOf(reference);
    if (home?.members && !home.names.has(name)) edits.replace(start, end, through(home.members.holder, reference)[2]);
    const table = home === top ? uses : home === undefined ? globals : undefined;
    if (table?.has(name)) table.get(name)!.push(reference);
    else table?.set(name, [reference]);
  }
  const features = eraser?.features ?? new Set();
  return { program, edits, names, features, declared: top.names, uses, globals, evals, ...found, through };
}

function isName(node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

function waits(node: Node): boolean {
  if (node.type === "ForOfStatement") return node.await;
  return node.type === "AwaitExpression" || (node.type === "VariableDeclaration" && node.kind === "await using");
}
