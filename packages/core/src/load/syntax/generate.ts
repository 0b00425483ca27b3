/** Hands a file to a compiler, where edits in place cannot give its meaning. */
import type { Node } from "oxc-parser";
import type * as Transform from "oxc-transform";
import type * as TypeScript from "typescript";
import { placed } from "../failure.ts";
import { requireTool } from "../own.ts";
import type { Source } from "../source.ts";
import { align } from "./align.ts";
import type { Edited, Edits } from "./edits.ts";
import type { Feature } from "./erase.ts";
import type { Format, Options } from "./model.ts";
import { childrenOf } from "./walk.ts";

export interface Printed {
  readonly code: string;
  readonly mappings: string;
}

export function needsCompiler(features: ReadonlySet<Feature>): boolean {
  return features.has("jsx") || features.has("decorators") || features.has("using") || features.has("nested super");
}

/** JavaScript that keeps its imports and exports, and has each statement on the line that it came from. */
export function generate(source: Source, format: Format, features: ReadonlySet<Feature>, options: Options): Edited {
  // oxc starts in a twentieth of the time, but only tsc means by the rest exactly what tsc means.
  const isPlain = (feature: Feature): boolean => feature === "jsx" || (feature === "fields" && !options.assignsFields);
  return align(source, format, ([...features].every(isPlain) ? printWithOxc : printWithTsc)(source, options));
}

function printWithOxc(source: Source, options: Options): Printed {
  const { code, map, errors } = requireTool<typeof Transform>("oxc-transform").transformSync(source.file, source.text, {
    sourcemap: true,
    sourceType: "module",
    typescript: { onlyRemoveTypeImports: options.verbatimModuleSyntax },
    jsx: options.classicJsx
      ? {
          runtime: "classic",
          pragma: options.jsxFactory,
          pragmaFrag: options.jsxFragmentFactory,
          throwIfNamespace: false,
        }
      : { importSource: options.jsxImportSource, throwIfNamespace: false },
  });
  // It refuses some things that tsc does, such as `export =` in a module.
  return errors.length > 0 ? printWithTsc(source, options) : { code, mappings: map?.mappings ?? "" };
}

function printWithTsc(source: Source, options: Options): Printed {
  const ts = requireTool<typeof TypeScript>("typescript");
  const { format: _format, assignsFields, classicJsx, ...asNamed } = options;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source.text, {
    // The file's own ending could choose a module format, and tsc fails on a name that one of the imports leads to.
    fileName: source.file.endsWith("x") ? "<source>.tsx" : "<source>.ts",
    reportDiagnostics: true,
    compilerOptions: {
      ...asNamed,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      useDefineForClassFields: !assignsFields,
      jsx: classicJsx ? ts.JsxEmit.React : ts.JsxEmit.ReactJSX,
      sourceMap: true,
      removeComments: true,
    },
  });
  const fault = diagnostics?.find(({ file }) => file !== undefined);
  if (fault)
    throw placed(new SyntaxError(ts.flattenDiagnosticMessageText(fault.messageText, " ")), source, fault.start ?? -1);
  return { code: outputText, mappings: (JSON.parse(sourceMapText ?? "{}") as Printed).mappings };
}

/**
 * For an imported type, tsc's metadata tests whether there is a function of that name, as one file cannot tell it more.
 * The helper also knows an enum, and a class that a cycle has not yet reached. Gives the expressions that it is handed.
 */
export function editMetadata(node: Node, edits: Edits, runtime: string, inside = false): Node[] {
  const value = inside && node.type === "ConditionalExpression" ? testedBy(node.test) : undefined;
  if (value !== undefined) {
    edits.replace(node.start, value.start, `${runtime}.design(()=>(`);
    edits.replace(value.end, node.end, "))");
    return [value];
  }
  inside ||= node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "__metadata";
  return childrenOf(node).flatMap((child) => editMetadata(child, edits, runtime, inside));
}

/** The `value` of `typeof (temporary = value) === "function"`. */
function testedBy(test: Node): Node | undefined {
  if (test.type !== "BinaryExpression" || test.left.type !== "UnaryExpression") return undefined;
  const { argument } = test.left;
  if (argument.type !== "ParenthesizedExpression") return undefined;
  return argument.expression.type === "AssignmentExpression" ? argument.expression.right : undefined;
}
