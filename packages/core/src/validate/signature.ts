import type { HookDefinition } from "@mortise/sdk";
import { acceptsUndefined, typeText } from "./schema.ts";
import { arrayOf } from "./type-text.ts";

/** How many arguments a call must give. The parameters after them accept `undefined`. */
export function requiredCount({ params }: HookDefinition): number {
  return params.findLastIndex(({ schema }) => !acceptsUndefined(schema)) + 1;
}

const orUndefined = (type: string): string => (type === "unknown" ? type : `${type} | undefined`);

function parameters(definition: HookDefinition): string[] {
  const required = requiredCount(definition);
  return definition.params.map(({ name, schema }, index) => {
    const type = typeText(schema);
    return index >= required ? `${name}?: ${type}` : `${name}: ${acceptsUndefined(schema) ? orUndefined(type) : type}`;
  });
}

/** What one handler returns. */
function answer({ kind, params, returns }: HookDefinition): string {
  if (kind === "event") return "void";
  return typeText(kind === "waterfall" ? params[0]?.schema : returns);
}

/** What a call gives. */
function result(definition: HookDefinition): string {
  const { kind } = definition;
  if (kind === "loop") return "void";
  if (kind === "collect") return arrayOf(answer(definition));
  return kind === "first" && !definition.default ? orUndefined(answer(definition)) : answer(definition);
}

const signatures = new WeakMap<HookDefinition, string>();

/** The hook as a caller sees it, such as `(text: string) => Promise<string>`. */
export function signatureOf(definition: HookDefinition): string {
  let signature = signatures.get(definition);
  if (signature === undefined) {
    const type = definition.async ? `Promise<${result(definition)}>` : result(definition);
    signatures.set(definition, (signature = `(${parameters(definition).join(", ")}) => ${type}`));
  }
  return signature;
}

/** The function that a plugin writes for the hook. */
export function handlerSignature(definition: HookDefinition, around: boolean): string {
  const type = around ? result(definition) : answer(definition);
  const list = [...(around ? ["next"] : []), ...parameters(definition)].join(", ");
  return `(${list}) => ${definition.async ? `${type} | Promise<${type}>` : type}`;
}
