/** TypeScript's additions to classes. */
import type { Class, MethodDefinition, Node, PropertyDefinition, TSParameterProperty } from "oxc-parser";
import type { Edits } from "./edits.ts";
import type { Names, Options } from "./model.ts";
import { isErased } from "./types.ts";
import { namesIn } from "./walk.ts";

const MODIFIERS = new Set(["public", "private", "protected", "readonly", "override", "abstract"]);

/** Gives what it has met that the caller must know of. */
export function editClass(node: Class, edits: Edits, names: Names, options: Options): ("fields" | "nested super")[] {
  editHeading(node, edits);
  const members = node.body.body.filter((member) => !isErased(member));
  const constructor = members.find((member) => "kind" in member && member.kind === "constructor") as
    MethodDefinition | undefined;
  const properties = (constructor?.value.params ?? []).flatMap((parameter) =>
    parameter.type === "TSParameterProperty" ? namesIn(parameter.parameter) : [],
  );
  const prologue = properties.map((name) => `this.${name}=${name};`);
  // Only a setter, or a parameter property that is not yet there, can tell a defined field from an assigned one.
  const assigns = options.assignsFields && (node.superClass !== null || properties.length > 0);

  let afterOpenField = false;
  for (const member of members) {
    if (member.type !== "PropertyDefinition" && member.type !== "MethodDefinition") continue;
    const keyStart = editMember(member, edits, afterOpenField);
    afterOpenField = member.type === "PropertyDefinition" && edits.text[member.end - 1] !== ";";
    if (member.type !== "PropertyDefinition" || !options.assignsFields) continue;
    const isPrivate = member.key.type === "PrivateIdentifier";
    if (member.value === null && !isPrivate) edits.replace(member.start, member.end, ";");
    if (member.value === null || !assigns || (isPrivate && member.static)) continue;
    const method = `#${names.hidden}${prologue.length}`;
    assignField(member, keyStart, method, edits);
    if (!member.static) prologue.push(`this.${method}();`);
  }

  const opening = node.body.start + 1;
  if (!options.assignsFields && properties.length > 0) edits.close(opening, `${properties.join(";")};`);
  if (prologue.length > 0 && constructor === undefined) {
    edits.close(opening, `constructor(){super(...arguments);${prologue.join("")}}`);
  } else if (prologue.length > 0) {
    const body = constructor!.value.body!;
    const at = node.superClass ? body.body.find(isSuperCall)?.end : body.start + 1;
    if (at === undefined) return ["fields", "nested super"];
    edits.close(at, `;${prologue.join("")}`);
  }
  return properties.length > 0 || members.some(({ type }) => type === "PropertyDefinition") ? ["fields"] : [];
}

export function editParameterProperty(node: TSParameterProperty, edits: Edits): void {
  edits.replace(node.start, node.parameter.start);
}

function editHeading(node: Class, edits: Edits): void {
  if (node.abstract && node.decorators.length === 0) edits.replace(node.start, node.start + "abstract".length);
  const last = node.implements?.at(-1);
  if (last === undefined) return;
  const before = node.superTypeArguments ?? node.superClass ?? node.typeParameters ?? node.id;
  edits.replace(edits.find("implements", before?.end ?? node.start), last.end);
}

/** Erases modifiers and marks, and gives the offset of the key, or of its bracket. */
function editMember(member: PropertyDefinition | MethodDefinition, edits: Edits, afterOpenField: boolean): number {
  // A compiler takes a file with decorators.
  if (member.decorators.length > 0) return member.key.start;
  let token = edits.tokenAt(member.start);
  for (; token.start < member.key.start && token.text !== "["; token = edits.tokenAt(token.end)) {
    const ends = afterOpenField && token.start === member.start;
    if (MODIFIERS.has(token.text)) edits.replace(token.start, token.end, ends ? ";" : "");
  }
  const keyEnd = member.computed ? edits.find("]", member.key.end) + 1 : member.key.end;
  if (member.optional || ("definite" in member && member.definite)) {
    const mark = edits.tokenAt(keyEnd);
    edits.replace(mark.start, mark.end);
  }
  // Without its type, a field named `get` or `static` would run into the next member.
  if (member.value === null && member.end > keyEnd && edits.text[member.end - 1] !== ";") {
    edits.replace(keyEnd, member.end, ";");
  }
  return token.start;
}

/** The value stays on its line, in a private method that the constructor calls, or in a static block. */
function assignField(field: PropertyDefinition, keyStart: number, method: string, edits: Edits): void {
  const { key } = field;
  const declaration = key.type === "PrivateIdentifier" ? `#${key.name};` : "";
  const isLiteral = !field.computed && key.type === "Literal";
  const access = field.computed ? "" : isLiteral ? "[" : ".";
  edits.insert(keyStart, `${field.static ? "" : `;${declaration}${method}()`}{this${access}`);
  if (isLiteral) edits.close(key.end, "]");
  edits.close(field.end, "}");
}

function isSuperCall(statement: Node): boolean {
  if (statement.type !== "ExpressionStatement") return false;
  return statement.expression.type === "CallExpression" && statement.expression.callee.type === "Super";
}
