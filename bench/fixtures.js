/** The plugins that are measured. Each handler has its own source text, so V8 cannot treat them as one function. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const range = (length) => Array.from({ length }, (_, index) => index);

/** Sorts as its number does, so that every contender runs the plugins in the same order. */
const nameOf = (index) => `p${String(index).padStart(5, "0")}`;

const manifest = (name, more) => JSON.stringify({ name, version: "1.0.0", type: "module", ...more });

export function writeFiles(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return dir;
}

export const HOOKS = ["parse", "check", "render", "emit"];

/** One handler's work. A handler that is left out, repeated or out of order changes the total. */
export const fold = (total, size, salt) => (total * 31 + size + salt) & 0xffffff;
export const saltOf = (plugin, hook) => plugin * HOOKS.length + hook;
const folded = (total, salt) => `(${total} * 31 + item.size + ${salt}) & 0xffffff`;

const HANDLERS = {
  returning: (salt) => `(total, item) => ${folded("total", salt)}`,
  checking: (salt) => `(total, item) => checkTotal(${folded("total", salt)})`,
  // For emitters, which pass no result on.
  boxed: (salt) => `(box, item) => { box.total = ${folded("box.total", salt)}; }`,
  async: (salt) => `async ${HANDLERS.boxed(salt)}`,
  answering: (salt) => `async ${HANDLERS.returning(salt)}`,
};

/** Single-file plugins with a handler of one style on each of the hooks. */
export function writeCallPlugins(parent, style, count) {
  const schemas = JSON.stringify(new URL("programs/schemas.js", import.meta.url));
  const head = style === "checking" ? `import { checkTotal } from ${schemas};\n` : "";
  const files = range(count).map((plugin) => {
    const handlers = HOOKS.map((name, hook) => `  ${name}: ${HANDLERS[style](saltOf(plugin, hook))},\n`);
    return [`${nameOf(plugin)}.mjs`, `${head}export const hooks = {\n${handlers.join("")}};\n`];
  });
  return writeFiles(join(parent, style), Object.fromEntries(files));
}

function writeEach(dir, count, sourceOf) {
  return writeFiles(dir, Object.fromEntries(range(count).map((index) => [`${nameOf(index)}.mjs`, sourceOf(index)])));
}

/** Plugin number n adds n + 1. */
export const writeAddingPlugins = (parent, count) =>
  writeEach(join(parent, "adding"), count, (n) => `export const hooks = { add: (total) => total + ${n + 1} };\n`);

export const commandOf = (index) => `command-${index}`;

/** Plugin number n answers its own command, by adding n. */
export const writeCommandPlugins = (parent, count) =>
  writeEach(join(parent, `commands-${count}`), count, (n) => {
    const run = `{ filter: { command: "${commandOf(n)}" }, handler: (command, total) => total + ${n} }`;
    return `export const hooks = { run: ${run} };\n`;
  });

/** Each calls `announce` in its `setup`, and counts the calls that it hears. */
export const writeCallingPlugins = (parent, count, async) =>
  writeEach(
    join(parent, `calling-${count}-${async}`),
    count,
    (n) => `export const setup = (ctx) => ctx.hooks.announce.${async ? "promise" : "call"}();
export const hooks = { announce: () => void globalThis.heard++ }; // ${n}
`,
  );

/** A small module of ordinary code, in which `weigh(text)` is `text.length + salt`. */
function helper(extension, salt) {
  const ts = (text) => (extension === "ts" ? text : "");
  return `${ts("interface Token {\n  readonly text: string;\n  readonly size: number;\n}\n")}
function tokenize(text${ts(": string")})${ts(": Token[]")} {
  return text.split(/(?=\\s)/).map((word) => ({ text: word, size: word.length }));
}

export function weigh(text${ts(": string")})${ts(": number")} {
  let weight = ${salt};
  for (const { size } of tokenize(text)) weight += size;
  return weight;
}
`;
}

/** What plugin number `index` of {@link writeStartPlugins} answers. */
export const weightOf = (index, text) => 2 * text.length + 3 * index;

/** Plugins of three modules and a manifest. The `fastify` form hands over the same handler in Fastify's way. */
export function writeStartPlugins(dir, count, { extension = "js", lazy = false, fastify = false } = {}) {
  const handler = "(text) => head(text) + body(text)";
  const entry = `import { weigh as head } from "./head.${extension}";
import { weigh as body } from "./body.${extension}";

export default ${fastify ? `async (app) => { app.handlers.push(${handler}); }` : `{ hooks: { weigh: ${handler} } }`};
`;
  for (const index of range(count)) {
    writeFiles(join(dir, nameOf(index)), {
      "package.json": manifest(nameOf(index), {
        exports: `./index.${extension}`,
        ...(lazy && { plugin: { lazy: ["weigh"] } }),
      }),
      [`index.${extension}`]: entry,
      [`head.${extension}`]: helper(extension, index),
      [`body.${extension}`]: helper(extension, 2 * index),
    });
  }
  return dir;
}

/** An application whose plugins have five TypeScript files each. Plugin `index` answers `4 * (text.length + index)`. */
export function writeTypedApplication(root, count) {
  const parts = range(4);
  const entry = `${parts.map((part) => `import { weigh as part${part} } from "./part${part}.ts";`).join("\n")}

export default { hooks: { weigh: (text: string): number => ${parts.map((part) => `part${part}(text)`).join(" + ")} } };
`;
  for (const index of range(count)) {
    writeFiles(join(root, "plugins", nameOf(index)), {
      "package.json": manifest(nameOf(index), { exports: "./index.ts" }),
      "index.ts": entry,
      ...Object.fromEntries(parts.map((part) => [`part${part}.ts`, helper("ts", index)])),
    });
  }
  mkdirSync(join(root, "node_modules"));
  return root;
}

/** Lazy plugins that each render one type of file. Without a filter in its manifest, each handler decides for itself. */
export function writeFileTypePlugins(parent, count, filtered) {
  const dir = writeStartPlugins(join(parent, filtered ? "filtered" : "unfiltered"), count);
  for (const index of range(count)) {
    const lazy = filtered ? { render: { file: { glob: `**/*.type${index}` } } } : ["render"];
    const answer = `${filtered ? "" : `!file.endsWith(".type${index}") ? undefined : `}head(file) + body(file)`;
    writeFiles(join(dir, nameOf(index)), {
      "package.json": manifest(nameOf(index), { exports: "./index.js", plugin: { lazy } }),
      "index.js": `import { weigh as head } from "./head.js";
import { weigh as body } from "./body.js";

export default { hooks: { render: (file) => ${answer} } };
`,
    });
  }
  return dir;
}

/** The file that is edited. It is a module like the others, since transforming it is part of what a reload costs. */
export const editionSource = (edition, usable = true, extension = "ts") =>
  `export const edition = ${edition};\nexport const usable = ${usable};\n${helper(extension, 0)}`;

/**
 * The plugin that is reloaded: `files` modules whose entry holds `megabytes` on the heap.
 * Its `edition` handler answers with the number in the inner file `edition.*`, or -1 if the rest is not intact.
 */
export function writeSubject(parent, { extension = "ts", files = 20, megabytes = 1 } = {}) {
  const parts = range(files - 2);
  const length = (megabytes * 2 ** 20) / 8;
  const entry = `import { edition, usable } from "./edition.${extension}";
${parts.map((part) => `import { weigh as part${part} } from "./parts/part${part}.${extension}";`).join("\n")}

const table = new Array(${length}).fill(0.5);
const parts = [${parts.map((part) => `part${part}`).join(", ")}];
const intact = () => table.length === ${length} && parts.every((weigh, index) => weigh("a b") === 3 + index);

export default {
  setup() {
    if (!usable) throw new Error("unusable");
  },
  hooks: {
    edition: () => (intact() ? edition : -1),
    async trail(editions) {
      await new Promise(setImmediate);
      this.signal.throwIfAborted();
      return [...editions, edition];
    },
  },
};
`;
  const dir = writeFiles(join(parent, "subject"), {
    "package.json": manifest("subject", { exports: `./index.${extension}` }),
    [`index.${extension}`]: entry,
    [`edition.${extension}`]: editionSource(0, true, extension),
    ...Object.fromEntries(parts.map((part) => [`parts/part${part}.${extension}`, helper(extension, part)])),
  });
  return { entry: join(dir, `index.${extension}`), inner: join(dir, `edition.${extension}`) };
}

/** Depends on the subject, and adds the edition that it was loaded with to the same trail. */
export function writeFollower(parent) {
  writeFiles(join(parent, "follower"), {
    "package.json": manifest("follower", { exports: "./index.ts", plugin: { requires: { subject: "^1.0.0" } } }),
    "index.ts": `import { edition } from "../subject/edition.ts";

export const hooks = {
  async trail(editions: number[]) {
    await new Promise(setImmediate);
    this.signal.throwIfAborted();
    return [...editions, edition];
  },
};
`,
  });
}
