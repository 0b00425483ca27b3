/** Reads a module's `import` and `export` statements into its record, and takes them out of its text. */
import type * as Ast from "oxc-parser";
import { placed } from "../failure.ts";
import type { Source } from "../source.ts";
import type { LocalExport, ModuleRecord, Wanted } from "./model.ts";
import type { Survey } from "./survey.ts";
import { designOf, isErased } from "./types.ts";
import { namesIn } from "./walk.ts";

export interface Rules {
  /** It is TypeScript, where an exported name may be a type. */
  readonly typed: boolean;
  /** An import that no value needs is dropped, as tsc drops it. */
  readonly elides: boolean;
  readonly ambient: boolean;
  /** Whether only decorator metadata refers to an imported name. */
  isOptional(local: string): boolean;
}

type From = Ast.ImportDeclaration | Ast.ExportNamedDeclaration | Ast.ExportAllDeclaration;

const nameOf = (node: Ast.ModuleExportName): string => (node.type === "Identifier" ? node.name : node.value);

/** Offsets in the record are those of the surveyed text. */
export function recordOf(source: Source, survey: Survey, rules: Rules): ModuleRecord {
  const { program, edits, names, uses, declared } = survey;
  const record: ModuleRecord = emptyRecord();
  const locals = new Map<string, LocalExport>();
  const imported = new Map<string, Wanted>();
  const types = typesIn(program);
  const functions = new Set(program.body.map(declarationIn).filter(isFunction).flatMap(namesIn));
  const passedOn = new Set(program.body.flatMap(passedOnBy));
  const unused = unusedAliases(survey, passedOn, rules);
  const isUsed = (name: string): boolean =>
    passedOn.has(name) || (uses.get(name)?.some(({ node }) => !unused.some((alias) => holds(alias, node))) ?? false);
  const erase = ({ start, end }: Ast.Span): void => edits.replace(start, end, ";");

  function request(node: From, optional = false): number {
    const { value: specifier, start: at } = node.source!;
    const attributes = node.attributes.map(({ key, value }): [string, string] => [nameOf(key), value.value]);
    const phase = ("phase" in node && node.phase) || undefined;
    return record.requests.push({ specifier, attributes, at, phase, optional }) - 1;
  }

  function exportLocal(exported: string, local: string): void {
    const writes = uses.get(local)?.filter(({ role }) => role === "write") ?? [];
    const varies = survey.evals.length > 0 || writes.some(({ scope }) => scope.inFunction);
    locals.set(exported, { local, settles: varies ? "never" : functions.has(local) && !writes[0] ? "hoisted" : "run" });
  }

  function readImport(node: Ast.ImportDeclaration): void {
    const kept = node.specifiers.filter((item) => !isTypeOnly(item) && (!rules.elides || isUsed(item.local.name)));
    const isBare = node.specifiers.length === 0 && edits.tokenAt(node.start + "import".length).text !== "{";
    if (isTypeOnly(node) || (rules.elides && kept.length === 0 && !isBare)) return;
    const index = request(node, kept.length > 0 && kept.every(({ local }) => rules.isOptional(local.name)));
    for (const item of kept) {
      const local = item.local.name;
      const whole = item.type === "ImportNamespaceSpecifier";
      const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : whole ? null : "default";
      const wanted = { request: index, name, at: item.start };
      const own = uses.get(local) ?? [];
      imported.set(local, wanted);
      record.imports.push({
        ...wanted,
        local,
        uses: own.map((use) => survey.through(names.live, use)),
        assigned: own.some(({ role }) => role === "write"),
        dotted: survey.evals.length === 0 && own.every(({ role }) => role === "member"),
        optional: rules.isOptional(local),
      });
    }
  }

  function readPassedOn(node: Ast.ExportNamedDeclaration): void {
    const values = node.specifiers.filter((item) => !isTypeOnly(node) && !isTypeOnly(item) && !rules.ambient);
    for (const item of node.specifiers)
      if (!values.includes(item)) record.types.push([nameOf(item.exported), "Object"]);
    if (isTypeOnly(node) || (rules.elides && values.length === 0)) return;
    const index = request(node);
    for (const { exported, local } of values) {
      record.indirects.push([nameOf(exported), { request: index, name: nameOf(local), at: local.start }]);
    }
  }

  function readList(node: Ast.ExportNamedDeclaration): void {
    for (const item of node.specifiers) {
      const [exported, local] = [nameOf(item.exported), nameOf(item.local)];
      const wanted = imported.get(local);
      if (isTypeOnly(node) || isTypeOnly(item)) record.types.push([exported, types.get(local) ?? "Object"]);
      else if (wanted) record.indirects.push([exported, wanted]);
      else if (types.has(local) && (!declared.has(local) || types.get(local) === IMPORTED))
        record.types.push([exported, types.get(local)!]);
      else if (declared.has(local)) exportLocal(exported, local);
      else if (!rules.ambient) throw placed(new SyntaxError(`Export '${local}' is not defined`), source, item.start);
    }
  }

  function readDefault(node: Ast.ExportDefaultDeclaration): void {
    const { declaration } = node;
    const [name] = declaration.type.endsWith("Declaration") ? namesIn(declaration) : [];
    const keywordEnd = edits.tokenAt(node.start + "export".length).end;
    const typeName = declaration.type === "Identifier" ? declaration.name : "";
    if (rules.ambient || (types.has(typeName) && (!declared.has(typeName) || types.get(typeName) === IMPORTED))) {
      record.types.push(["default", types.get(typeName) ?? "Object"]);
      return erase(node);
    }
    if (name !== undefined) {
      edits.replace(node.start, keywordEnd, ";");
      return exportLocal("default", name);
    }
    // As the value of a property, an anonymous function or class gets the name that the language gives it.
    const head = `let ${names.hidden}={default:`;
    const end = edits.text[node.end - 1] === ";" ? node.end - 1 : node.end;
    edits.replace(node.start, edits.text[keywordEnd] === " " ? keywordEnd + 1 : keywordEnd, head);
    edits.close(end, end === node.end ? "};" : "}", true);
    locals.set("default", { local: `${names.hidden}.default`, settles: "run" });
    if (isFunction(declaration)) {
      const variable = `let ${names.hidden}=`;
      record.hoisting.push([node.start, variable.length, `function ${names.hidden}(){return`], [node.end, 0, "}"]);
    }
  }

  unused.forEach(erase);
  const lists: Ast.ExportNamedDeclaration[] = [];
  for (const node of program.body) {
    if (rules.typed && isErased(node, rules.ambient)) {
      const [name] = node.type === "ExportDefaultDeclaration" ? ["default"] : namesIn(declarationIn(node));
      if (node.type.startsWith("Export") && name && isType(declarationIn(node)))
        record.types.push([name, designOf(declarationIn(node))]);
    } else if (node.type === "ImportDeclaration") {
      readImport(node);
      erase(node);
    } else if (node.type === "ExportAllDeclaration") {
      const exported = node.exported && nameOf(node.exported);
      if (isTypeOnly(node) || rules.ambient) record.types.push([exported ?? "*", "Object"]);
      else if (exported === null) record.stars.push(request(node));
      else record.indirects.push([exported, { request: request(node), name: null, at: node.start }]);
      erase(node);
    } else if (node.type === "ExportDefaultDeclaration") {
      readDefault(node);
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      edits.replace(node.start, node.start + "export".length, ";");
      for (const name of namesIn(node.declaration)) exportLocal(name, name);
    } else if (node.type === "ExportNamedDeclaration") {
      if (node.source) readPassedOn(node);
      else lists.push(node);
      erase(node);
    }
  }
  // A list may come before the import that it names.
  lists.forEach(readList);
  record.locals.push(...locals);
  for (const at of survey.evals) record.evals.push([at, 0, `${names.live}[0]?0:`]);
  return record;
}

export function emptyRecord(): ModuleRecord {
  return { requests: [], imports: [], locals: [], indirects: [], stars: [], types: [], hoisting: [], evals: [] };
}

/** The design of a type that was imported as one. It is equal to no other, though it reads as `Object`. */
const IMPORTED = "";

function typesIn({ body }: Ast.Program): Map<string, string> {
  const types = new Map<string, string>();
  for (const node of body) {
    const declaration = declarationIn(node);
    if (isType(declaration)) for (const name of namesIn(declaration)) types.set(name, designOf(declaration));
    if (node.type !== "ImportDeclaration") continue;
    for (const item of node.specifiers) if (isTypeOnly(node) || isTypeOnly(item)) types.set(item.local.name, IMPORTED);
  }
  return types;
}

/** Each `import a = …` that no value needs. */
function unusedAliases({ program, uses }: Survey, passedOn: ReadonlySet<string>, { elides }: Rules): Ast.Node[] {
  const unused: Ast.Node[] = [];
  // One may be needed only by a later one.
  for (const node of elides ? program.body.toReversed() : []) {
    if (node.type !== "TSImportEqualsDeclaration" || passedOn.has(node.id.name)) continue;
    if ((uses.get(node.id.name) ?? []).every((use) => unused.some((alias) => holds(alias, use.node))))
      unused.push(node);
  }
  return unused;
}

export function passedOnBy(node: Ast.Node): string[] {
  if (node.type !== "ExportNamedDeclaration" || node.source || isTypeOnly(node)) return [];
  return node.specifiers.flatMap((item) => (isTypeOnly(item) ? [] : [nameOf(item.local)]));
}

function declarationIn(node: Ast.Node): Ast.Node {
  return ("declaration" in node && node.declaration) || node;
}

export const holds = (outer: Ast.Span, inner: Ast.Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
const isFunction = (node: Ast.Node): boolean => node.type === "FunctionDeclaration";

function isType(node: Ast.Node): boolean {
  if (node.type === "TSModuleDeclaration" || node.type === "TSImportEqualsDeclaration") return isErased(node);
  return node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration";
}

function isTypeOnly(node: Ast.Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}
