/** Tells TypeScript's types from its values. */
import type { Node } from "oxc-parser";

/** Whether nothing is left of a statement or a class member. In a file of declarations, nothing needs `declare`. */
export function isErased(node: Node, ambient = false): boolean {
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "TSNamespaceExportDeclaration":
    case "TSIndexSignature":
    case "TSAbstractMethodDefinition":
    case "TSAbstractPropertyDefinition":
    case "TSAbstractAccessorProperty":
      return true;
    case "MethodDefinition":
      return node.value.type === "TSEmptyBodyFunctionExpression";
    case "PropertyDefinition":
    case "AccessorProperty":
    case "VariableDeclaration":
    case "ClassDeclaration":
      return ambient || node.declare === true;
    case "TSEnumDeclaration":
      // A compiler writes the values of a `const enum` wherever they are used, so even a declared one has them.
      return (ambient || node.declare) && !node.const;
    case "TSModuleDeclaration":
      return ambient || node.declare || (node.body?.body.every((statement) => isErased(statement)) ?? true);
    case "TSImportEqualsDeclaration":
      return ambient || node.importKind === "type";
    case "ImportDeclaration":
      return ambient;
    case "TSExportAssignment":
      return ambient;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration !== null && isErased(node.declaration, ambient);
    default:
      return false;
  }
}

const DESIGNS: Partial<Record<Node["type"], string>> = {
  TSStringKeyword: "String",
  TSTemplateLiteralType: "String",
  TSNumberKeyword: "Number",
  TSBooleanKeyword: "Boolean",
  TSBigIntKeyword: "BigInt",
  TSSymbolKeyword: "Symbol",
  TSArrayType: "Array",
  TSTupleType: "Array",
  TSFunctionType: "Function",
  TSConstructorType: "Function",
};

/** The constructor that decorator metadata gives for a type, as far as its declaration shows. */
export function designOf(node: Node): string {
  switch (node.type) {
    case "TSTypeAliasDeclaration":
    case "TSParenthesizedType":
      return designOf(node.typeAnnotation);
    case "TSUnionType": {
      const [design = "Object", ...others] = new Set(node.types.map(designOf));
      return others.length === 0 ? design : "Object";
    }
    case "TSLiteralType": {
      const { literal } = node;
      if (literal.type !== "Literal") return literal.type === "TemplateLiteral" ? "String" : "Number";
      return (Object(literal.value) as object).constructor.name;
    }
    default:
      return DESIGNS[node.type] ?? "Object";
  }
}
