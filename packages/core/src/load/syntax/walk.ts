/** One walk over a tree, which finds what every name refers to. It never enters a type. */
import type { Function as FunctionNode, ArrowFunctionExpression, Node } from "oxc-parser";
import { parser } from "./parse.ts";

export type Identifier = Extract<Node, { type: "Identifier" }>;

export class Scope {
  readonly parent: Scope | undefined;
  readonly kind: "module" | "function" | "arrow" | "body" | "block";
  readonly names = new Set<string>();
  /** The members of the enum or namespace whose body this is, and the variable that holds them. */
  members?: { readonly names: ReadonlySet<string>; readonly holder: string };

  constructor(parent: Scope | undefined, kind: Scope["kind"]) {
    this.parent = parent;
    this.kind = kind;
  }

  /** The nearest scope, from this one outwards, that passes. */
  nearest(test: (scope: Scope) => unknown): Scope | undefined {
    if (test(this)) return this;
    let scope = this.parent;
    while (scope && !test(scope)) scope = scope.parent;
    return scope;
  }

  get inFunction(): boolean {
    return this.nearest(({ kind }) => kind === "function" || kind === "arrow") !== undefined;
  }
}

/** `member` is the object of `a.b` where that is only read or called. */
export type Role = "read" | "call" | "member" | "write";

export interface Reference {
  readonly node: Identifier;
  readonly scope: Scope;
  readonly role: Role;
  readonly shorthand: boolean;
}

/** Hears of each node before those within it, and returns false to pass over it. */
export type Enter = (node: Node, parent: Node, scope: Scope) => boolean;

/** What is done with the names in a node: a use, or a declaration in that scope. */
type Use = Role | Scope;

const TYPE_KEYS = /^(?:typeAnnotation|typeParameters|typeArguments|superTypeArguments|returnType|implements|label)$/;
const childKeys = new Map<string, string[]>();

function keysOf(type: string): string[] {
  let keys = childKeys.get(type);
  if (!keys) childKeys.set(type, (keys = parser().visitorKeys[type]?.filter((key) => !TYPE_KEYS.test(key)) ?? []));
  return keys;
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  for (const key of keysOf(node.type)) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

export function walk(program: Node, top: Scope, enter: Enter): Reference[] {
  const references: Reference[] = [];
  const shorthands = new Set<number>();

  function visitAll(nodes: readonly (Node | null | undefined)[], parent: Node, scope: Scope, use: Use = "read"): void {
    for (const node of nodes) visit(node, parent, scope, use);
  }

  function visitFunction(node: FunctionNode | ArrowFunctionExpression, scope: Scope): void {
    if (node.type === "FunctionExpression" && node.id) scope = new Scope(scope, "block");
    if (node.id) scope.names.add(node.id.name);
    const head = new Scope(scope, node.type === "ArrowFunctionExpression" ? "arrow" : "function");
    if (head.kind === "function") head.names.add("arguments");
    visitAll(node.params, node, head, head);
    visit(node.body, node, new Scope(head, "body"));
  }

  function visit(node: Node | null | undefined, parent: Node, scope: Scope, use: Use = "read"): void {
    if (!node) return;
    if (node.type === "TSModuleBlock" || node.type === "TSEnumBody") scope = new Scope(scope, "body");
    if (!enter(node, parent, scope)) return;
    if ("decorators" in node && node.decorators) visitAll(node.decorators, node, scope);
    switch (node.type) {
      case "Identifier":
        if (typeof use !== "string") use.names.add(node.name);
        else references.push({ node, scope, role: use, shorthand: shorthands.has(node.start) });
        return;
      case "MemberExpression":
        visit(node.object, node, scope, node.computed || use === "write" ? "read" : "member");
        return node.computed ? visit(node.property, node, scope) : undefined;
      case "CallExpression":
        visit(node.callee, node, scope, "call");
        return visitAll(node.arguments, node, scope);
      case "TaggedTemplateExpression":
        visit(node.tag, node, scope, "call");
        return visit(node.quasi, node, scope);
      case "BinaryExpression":
      case "LogicalExpression": {
        // A sum of thousands of terms leans to the left, and would overflow the stack.
        const spine: (typeof node)[] = [node];
        for (let left: Node = node.left; left.type === node.type; left = spine.at(-1)!.left) {
          enter(left, spine.at(-1)!, scope);
          spine.push(left as typeof node);
        }
        visit(spine.at(-1)!.left, spine.at(-1)!, scope);
        for (const link of spine.reverse()) visit(link.right, link, scope);
        return;
      }
      case "ParenthesizedExpression":
      case "ChainExpression":
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
      case "TSTypeAssertion":
      case "TSInstantiationExpression":
        return visit(node.expression, node, scope, use);
      case "UnaryExpression":
        return visit(node.argument, node, scope, node.operator === "delete" ? "write" : "read");
      case "UpdateExpression":
        return visit(node.argument, node, scope, "write");
      case "AssignmentExpression":
      case "AssignmentPattern":
        visit(node.left, node, scope, node.type === "AssignmentPattern" ? use : "write");
        return visit(node.right, node, scope);
      case "ObjectPattern":
        return visitAll(node.properties, node, scope, use);
      case "ArrayPattern":
        return visitAll(node.elements, node, scope, use);
      case "RestElement":
        return visit(node.argument, node, scope, use);
      case "TSParameterProperty":
        return visit(node.parameter, node, scope, use);
      case "Property":
        if (node.shorthand) shorthands.add(node.start);
        if (node.computed) visit(node.key, node, scope);
        return visit(node.value, node, scope, use);
      case "MethodDefinition":
      case "PropertyDefinition":
      case "AccessorProperty":
        if (node.computed) visit(node.key, node, scope);
        return visit(node.value, node, new Scope(scope, "function"));
      case "StaticBlock":
        return visitAll(node.body, node, new Scope(new Scope(scope, "function"), "body"));
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return visitFunction(node, scope);
      case "ClassDeclaration":
      case "ClassExpression": {
        const inner = new Scope(scope, "block");
        if (node.id) inner.names.add(node.id.name);
        if (node.id && node.type === "ClassDeclaration") scope.names.add(node.id.name);
        return visitAll([node.superClass, node.body], node, inner);
      }
      case "VariableDeclaration": {
        const home = node.kind === "var" ? scope.nearest(({ kind }) => kind !== "block")! : scope;
        return visitAll(node.declarations, node, scope, home);
      }
      case "VariableDeclarator":
        visit(node.id, node, scope, use);
        return visit(node.init, node, scope);
      case "BlockStatement":
      case "ForStatement":
        return visitAll(childrenOf(node), node, new Scope(scope, "block"));
      case "ForInStatement":
      case "ForOfStatement":
        scope = new Scope(scope, "block");
        visit(node.left, node, scope, "write");
        return visitAll([node.right, node.body], node, scope);
      case "SwitchStatement":
        visit(node.discriminant, node, scope);
        return visitAll(node.cases, node, new Scope(scope, "block"));
      case "CatchClause":
        scope = new Scope(scope, "block");
        visit(node.param, node, scope, scope);
        return visit(node.body, node, scope);
      case "ImportDeclaration":
        for (const { local } of node.specifiers) scope.names.add(local.name);
        return;
      case "ExportNamedDeclaration":
        return visit(node.declaration, node, scope);
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        return visit(node.body, node, scope);
      case "TSEnumMember":
        return visit(node.initializer, node, scope);
      case "TSImportEqualsDeclaration":
        scope.names.add(node.id.name);
        return visit(node.moduleReference, node, scope);
      case "TSQualifiedName":
        return visit(node.left, node, scope);
      case "ExportAllDeclaration":
      case "MetaProperty":
        return;
      default:
        return visitAll(childrenOf(node), node, scope);
    }
  }

  visit(program, program, top);
  return references;
}

/** The scope that declares a name. Undefined for a global. */
export function homeOf({ node: { name }, scope }: Reference): Scope | undefined {
  return scope.nearest(({ names, members }) => names.has(name) || members?.names.has(name));
}

/** The names that a declaration or a pattern binds. */
export function namesIn(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "ObjectPattern":
      return node.properties.flatMap(namesIn);
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "Property":
      return namesIn(node.value);
    case "RestElement":
      return namesIn(node.argument);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return namesIn(node.left);
    default:
      return node && "id" in node ? namesIn(node.id) : [];
  }
}
