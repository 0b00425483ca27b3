import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { Plan, PlannedHook } from "./plan.ts";
import { comment, fileOf, identifiers, indent, literal, propertyKey, relativePath } from "./text.ts";

const ADVICE = {
  event: "The result is ignored.",
  first: "Return a result to answer the call, or nothing to leave it to the others.",
  waterfall: "Return a new first argument, or nothing to keep it.",
  collect: "Return a result to add it to the list, or nothing to add none.",
  loop: "Return a value to start again from the first handler, or nothing to go on.",
};

/** The plugin's module. With handlers, it imports only types, so it runs in any application that has the contract. */
export async function pluginSource(plan: Plan): Promise<string> {
  if (plan.hooks.length === 0) return definingSource(plan.js);
  const body = ["  hooks: {", ...indent(plan.hooks.flatMap(handler), 2), "  },"];
  const contract = plan.hasContract && plan.configFile ? await contractType(plan.folder, plan.configFile) : undefined;
  if (plan.js) {
    const type = `import("mortise").Plugin${contract ? `<${contract.inline}>` : ""}`;
    return fileOf([`/** @type {${type.replaceAll("*/", "*\\/")}} */`, "export default {", ...body, "};"]);
  }
  return fileOf([
    'import type { Plugin } from "mortise";',
    ...(contract ? [contract.statement] : []),
    "",
    `const plugin: Plugin${contract ? `<${contract.local}>` : ""} = {`,
    ...body,
    "};",
    "",
    "export default plugin;",
  ]);
}

function handler(hook: PlannedHook, index: number): string[] {
  const names = identifiers(hook.params.map(({ name }) => name));
  const statement = hook.marks
    ? `return \`\${${names[0]}} [\${this.name}]\`;`
    : `this.logger.info(${literal(logOf(hook))});`;
  return [
    ...(index > 0 ? [""] : []),
    comment(
      hook.description === undefined ? hook.signature : `${hook.description.replace(/\.$/, "")}: ${hook.signature}`,
    ),
    `${hook.async ? "async " : ""}${propertyKey(hook.name)}(${names.join(", ")}) {`,
    ...indent([`// ${ADVICE[hook.kind]}`, statement]),
    "},",
  ];
}

export function logOf({ name }: PlannedHook): string {
  return `${name} was called`;
}

/** With no hook to implement, a plugin offers one of its own. */
function definingSource(js: boolean): string {
  return `import { definePlugin, hook, param, typed } from "mortise";

${js ? '/** @type {import("mortise").Typed<string>} */\nconst text = typed' : "const text = typed<string>"}("string");

export default definePlugin({
  defines: {
    hello: hook.first({
      description: "Greets someone",
      params: [param("name", text)],
      returns: text,
      default: (name) => \`Hello, \${name}!\`,
      examples: [{ args: ["world"], result: "Hello, world!" }],
    }),
  },
});
`;
}

/** How to name the contract's type: from the module that the config imports it from, or else through the config. */
async function contractType(folder: string, config: string): Promise<Record<"statement" | "local" | "inline", string>> {
  const source = await readFile(config, "utf8");
  const imported = /^import \{[^}]*\bcontract\s*(?:,[^}]*)?\} from (["'])(\.[^"'\\]+)\1/m.exec(source);
  const path = imported && !/\bas contract\b/.test(imported[0]) ? imported[2] : undefined;
  const isNamed = path !== undefined || /^export const contract\b/m.test(source);
  // TypeScript finds x.ts under the name x.js, whatever its settings.
  const file = literal(relativePath(folder, resolve(dirname(config), path ?? config)).replace(/\.([cm]?)ts$/, ".$1js"));
  if (isNamed) {
    return {
      statement: `import type { contract } from ${file};`,
      local: "typeof contract",
      inline: `typeof import(${file}).contract`,
    };
  }
  return {
    statement: `import type config from ${file};`,
    local: "NonNullable<typeof config.contract>",
    inline: `NonNullable<typeof import(${file}).default.contract>`,
  };
}
