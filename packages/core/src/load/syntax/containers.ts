/** Enums and namespaces. Each becomes an object that its body fills, and several of one name fill the same. */
import type { Node, TSEnumDeclaration, TSEnumMember, TSModuleDeclaration } from "oxc-parser";
import type { Edits } from "./edits.ts";
import type { Names } from "./model.ts";
import { namesIn, type Scope } from "./walk.ts";

/** What all the declarations of one enum or namespace export. */
interface Table {
  readonly names: Set<string>;
  readonly inner: Map<string, Table>;
}

interface Body {
  readonly table: Table;
  /** The variable that holds the object within the body. */
  readonly holder: string;
}

export class Containers {
  readonly #edits: Edits;
  readonly #names: Names;
  readonly #bodies = new Map<Node | Scope, Body>();
  /** Those that a scope declares and does not export to a namespace. */
  readonly #tables = new Map<Scope, Map<string, Table>>();

  constructor(edits: Edits, names: Names) {
    this.#edits = edits;
    this.#names = names;
  }

  enter(node: Node, parent: Node, scope: Scope): void {
    switch (node.type) {
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        return this.#declare(node as TSEnumDeclaration | TSModuleDeclaration, parent, scope);
      case "TSEnumBody":
      case "TSModuleBlock": {
        const body = this.#bodies.get(node)!;
        this.#bodies.set(scope, body);
        scope.members = { names: body.table.names, holder: body.holder };
        return;
      }
      case "ExportNamedDeclaration":
        if (parent.type === "TSModuleBlock") this.#export(node, node.declaration, this.#bodies.get(parent)!);
    }
  }

  #declare(node: TSEnumDeclaration | TSModuleDeclaration, parent: Node, scope: Scope): void {
    const edits = this.#edits;
    const [name = "", ...path] = pathOf(node.id);
    const outer = parent.type === "ExportNamedDeclaration" ? this.#bodies.get(scope) : undefined;
    if (!this.#tables.has(scope)) this.#tables.set(scope, new Map());
    let table = tableIn(outer?.table.inner ?? this.#tables.get(scope)!, name);
    let object = outer ? `${name}=${outer.holder}.${name}||={}` : `${name}||={}`;
    // A class or a function of this name may be there to add to.
    const variable = scope.names.has(name) ? ";" : `${scope.kind === "module" ? "var" : "let"} ${name};`;
    scope.names.add(name);
    for (const step of path) {
      table.names.add(step);
      table = tableIn(table.inner, step);
      object = `(${object}).${step}||={}`;
    }
    const holder = `${this.#names.hidden}${this.#bodies.size}`;
    const body = node.body!;
    this.#bodies.set(body, { table, holder });
    if (node.type === "TSEnumDeclaration") {
      edits.replace(node.start, body.start + 1, `${variable}{let ${holder}=${this.#names.runtime}.enum(${object});`);
      this.#fillEnum(node.body.members, { table, holder });
    } else {
      // The inner names of `namespace A.B` are in scope too.
      const steps = path.map((step, index) => `let ${step}=${[name, ...path.slice(0, index + 1)].join(".")};`);
      const [open, close] = path.length > 0 ? [`{${object};${steps.join("")}`, "}"] : ["", ""];
      edits.replace(node.start, body.start + 1, `${variable}${open}(${holder}=>{`);
      edits.close(node.end, `)(${path.at(-1) ?? object});${close}`);
    }
  }

  /** Each member becomes `holder.name` or `holder.name = value`, and the helper does the rest. */
  #fillEnum(members: readonly TSEnumMember[], { table, holder }: Body): void {
    const edits = this.#edits;
    for (const member of members) {
      const { id, computed } = member;
      table.names.add(nameOf(member));
      edits.insert(member.start, id.type === "Identifier" ? `${holder}.` : computed ? holder : `${holder}[`);
      if (id.type !== "Identifier" && !computed) edits.close(id.end, "]");
      const comma = edits.tokenAt(member.end);
      if (comma.text === ",") edits.replace(comma.start, comma.end, ";");
    }
  }

  #export(statement: Node, declaration: Node | null, { table, holder }: Body): void {
    if (declaration === null) return this.#edits.replace(statement.start, statement.end, ";");
    this.#edits.replace(statement.start, declaration.start, ";");
    const names = namesIn(declaration);
    for (const name of names) table.names.add(name);
    if (declaration.type === "TSEnumDeclaration" || declaration.type === "TSModuleDeclaration") return;
    const varies = declaration.type === "VariableDeclaration" && declaration.kind !== "const";
    const { runtime, hidden } = this.#names;
    const share = (name: string): string =>
      varies
        ? `${runtime}.share(${holder},"${name}",()=>${name},${hidden}=>${name}=${hidden})`
        : `${holder}.${name}=${name}`;
    this.#edits.close(statement.end, `;${names.map(share).join(";")};`);
  }
}

function tableIn(tables: Map<string, Table>, name: string): Table {
  if (!tables.has(name)) tables.set(name, { names: new Set(), inner: new Map() });
  return tables.get(name)!;
}

function pathOf(id: Node): string[] {
  return id.type === "TSQualifiedName" ? [...pathOf(id.left), id.right.name] : namesIn(id);
}

function nameOf({ id }: TSEnumMember): string {
  if (id.type === "Identifier") return id.name;
  return id.type === "Literal" ? id.value : (id.quasis[0]?.value.cooked ?? "");
}
