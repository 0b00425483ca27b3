/** Turns TypeScript into JavaScript where it stands: types become spaces. */
import type { ArrowFunctionExpression, Function as FunctionNode, Node, Span } from "oxc-parser";
import { editClass, editParameterProperty } from "./classes.ts";
import { Containers } from "./containers.ts";
import type { Edits } from "./edits.ts";
import type { Names, Options } from "./model.ts";
import { isErased } from "./types.ts";
import type { Scope } from "./walk.ts";

/** What a file holds that bears on how it must be translated. */
export type Feature = "decorators" | "using" | "jsx" | "fields" | "namespaces" | "nested super";

const HAS_USING = Number.parseInt(process.versions.node, 10) >= 24;
const TYPE_KEYS = ["typeAnnotation", "typeArguments", "typeParameters", "superTypeArguments", "returnType"] as const;

export class Eraser {
  readonly features = new Set<Feature>();
  readonly #edits: Edits;
  readonly #names: Names;
  readonly #options: Options;
  readonly #containers: Containers;
  readonly #ambient: boolean;

  /** An ambient file is one of declarations. */
  constructor(edits: Edits, names: Names, options: Options, ambient: boolean) {
    this.#edits = edits;
    this.#names = names;
    this.#options = options;
    this.#ambient = ambient;
    this.#containers = new Containers(edits, names);
  }

  /** Edits a node, and says whether any of it is left. */
  enter(node: Node, parent: Node, scope: Scope): boolean {
    const edits = this.#edits;
    if (isErased(node, this.#ambient && parent.type === "Program")) {
      if (node.type === "PropertyDefinition" && node.decorators.length > 0) this.features.add("decorators");
      // What stood before it may have relied on it to end a statement.
      edits.replace(node.start, node.end, ";");
      return false;
    }
    const typed = node as Partial<Record<(typeof TYPE_KEYS)[number], Span | null>>;
    for (const key of TYPE_KEYS) if (typed[key]) edits.replace(typed[key].start, typed[key].end);

    switch (node.type) {
      case "Identifier":
      case "ObjectPattern":
      case "ArrayPattern": {
        const definite = parent.type === "VariableDeclarator" && parent.definite && parent.id === node;
        if (node.optional || definite) this.#eraseMark(node);
        break;
      }
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        this.#eraseCast(node.expression, node, parent);
        break;
      case "TSNonNullExpression":
        edits.replace(node.end - 1, node.end);
        break;
      case "TSTypeAssertion":
        edits.replace(node.start, edits.find(">", node.typeAnnotation.end) + 1, "(");
        edits.close(node.end, `)${this.#continues(node.end) ? ";" : ""}`);
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        this.#editFunction(node);
        break;
      case "ClassDeclaration":
      case "ClassExpression":
        for (const feature of editClass(node, edits, this.#names, this.#options)) this.features.add(feature);
        break;
      case "TSParameterProperty":
        editParameterProperty(node, edits);
        break;
      case "TSModuleDeclaration":
        this.features.add("namespaces");
        break;
      case "TSImportEqualsDeclaration":
        edits.replace(
          node.start,
          node.id.start,
          node.moduleReference.type === "TSExternalModuleReference" ? "const " : "var ",
        );
        break;
      case "TSExportAssignment":
        edits.replace(node.start, node.start + "export".length, "module.exports");
        break;
      case "Decorator":
      case "AccessorProperty":
        this.features.add("decorators");
        break;
      case "VariableDeclaration":
        if (node.kind.endsWith("using") && !HAS_USING) this.features.add("using");
        break;
      case "JSXElement":
      case "JSXFragment":
        this.features.add("jsx");
    }
    this.#containers.enter(node, parent, scope);
    return true;
  }

  /** The `?` or `!` after a name or a pattern. */
  #eraseMark(node: Node & { typeAnnotation?: Span | null | undefined }): void {
    const { text } = this.#edits;
    const end = node.typeAnnotation?.start ?? node.end;
    const at =
      node.type === "Identifier"
        ? this.#edits.tokenAt(node.start + node.name.length).start
        : text.lastIndexOf("?", end - 1);
    this.#edits.replace(at, end);
  }

  /** Whether JavaScript would read on into the next line, where TypeScript has ended a statement. */
  #continues(offset: number): boolean {
    const next = this.#edits.tokenAt(offset);
    return next.text === "(" || next.text === "[" || next.text === "`";
  }

  #eraseCast(inner: Node, cast: Node, parent: Node): void {
    const isOperation = ({ type }: Node): boolean => type === "BinaryExpression" || type === "LogicalExpression";
    // `a + b as T * c` multiplies the sum.
    if (isOperation(inner) && isOperation(parent)) {
      this.#edits.insert(cast.start, "(");
      this.#edits.replace(inner.end, cast.end, ")");
    } else {
      this.#edits.replace(inner.end, cast.end, this.#continues(cast.end) ? ";" : "");
    }
  }

  #editFunction(node: FunctionNode | ArrowFunctionExpression): void {
    const edits = this.#edits;
    const { params, typeParameters, returnType } = node;
    const [first] = params;
    if (first?.type === "Identifier" && first.name === "this") {
      const next = edits.tokenAt(first.end);
      edits.replace(first.start, next.text === "," ? next.end : first.end);
    }
    if (node.type !== "ArrowFunctionExpression") return;
    // No line may end after `return` or `async`, or before `=>`, so the brackets go where the types were.
    const open = typeParameters ? edits.find("(", typeParameters.end) : node.start;
    if (typeParameters && edits.spansLines(typeParameters.start, open))
      edits.replace(typeParameters.start, open + 1, "(");
    if (!returnType) return;
    const close = edits.find(")", params.at(-1)?.end ?? open);
    if (!edits.spansLines(close, returnType.end)) return;
    edits.replace(close, returnType.end);
    edits.insert(returnType.end, ")");
  }
}
