// What the language and Node promise about ES modules. `log` is a global array, empty as each case begins.
const attempt = `const attempt = (run) => { try { return run(); } catch (error) { return error.name; } };`;

export const modules = {
  "live bindings": {
    files: {
      "index.js": `import { count, bump } from "./a.js"; import * as a from "./a.js"; import { again } from "./b.js";
        const before = count; bump(); export default [before, count, a.count, again, { count }];`,
      "a.js": `export let count = 0; export function bump() { count++; }`,
      "b.js": `export { count as again } from "./a.js";`,
    },
    value: [0, 1, 1, 1, { count: 1 }],
  },
  "a cycle sees hoisted functions, and no uninitialised constant": {
    files: {
      "index.js": `import "./a.js"; export default log;`,
      "a.js": `import "./b.js"; export function early() { return 1; } export const late = 2; export var loose = 3;
        export default function () { return 4; } log.push("a");`,
      "b.js": `import four, { early, late, loose } from "./a.js"; ${attempt}
        log.push(early(), attempt(() => late), typeof loose, four());`,
    },
    value: [1, "ReferenceError", "undefined", 4, "a"],
  },
  "a hoisted function uses its own imports before its module runs": {
    files: {
      "index.js": `import "./b.js"; import { one } from "./c.js"; export function get() { return one(); } export default log;`,
      "b.js": `import { get } from "./index.js"; log.push(get());`,
      "c.js": `export function one() { return 1; }`,
    },
    value: [1],
  },
  "a module imports itself": {
    files: {
      "index.js": `import * as me from "./index.js"; export const a = 1; export default () => Object.keys(me);`,
    },
    value: ["a", "default"],
  },
  "export * leaves out default and ambiguous names, and own names win": {
    files: {
      "index.js": `import * as all from "./all.js"; export default () => ({ ...all });`,
      "all.js": `export * from "./a.js"; export * from "./b.js"; export * as inner from "./c.js"; export const own = "all";`,
      "a.js": `export * from "./c.js"; export const own = "a", clash = 1, a = 1; export default 1;`,
      "b.js": `export { same } from "./c.js"; export const clash = 2;`,
      "c.js": `export const same = 3;`,
    },
    value: { a: 1, inner: { same: 3 }, own: "all", same: 3 },
  },
  "export * in a cycle, from CommonJS and from a built-in": {
    files: {
      "index.js": `import { a, b, c, sep } from "./a.js"; import * as other from "./b.js";
        export default [a, b, c, typeof sep, other.a, other.c];`,
      "a.js": `export * from "./b.js"; export * from "./c.cjs"; export * from "node:path"; export const a = 1;`,
      "b.js": `export * from "./a.js"; export const b = 2;`,
      "c.cjs": `exports.c = 3;`,
    },
    value: [1, 2, 3, "string", 1, 3],
  },
  "a namespace is sorted, bare and closed": {
    files: {
      "index.js": `import * as a from "./a.js"; ${attempt} const ns = a;
        export default [Object.keys(a), Object.getPrototypeOf(a), a[Symbol.toStringTag], Object.isExtensible(a),
          attempt(() => (ns.z = 2)), attempt(() => delete ns.z), a === (await import("./a.js"))];`,
      "a.js": `const x = 1; export { x as z, x as "a \\"b\\";", x as __proto__, x as constructor };`,
    },
    value: [["__proto__", 'a "b";', "constructor", "z"], null, "Module", false, "TypeError", "TypeError", true],
  },
  "an anonymous default export is named default": {
    files: {
      "index.js": `import a from "./a.js"; import b from "./b.js"; import c from "./c.js"; import d from "./d.js";
        import e from "./e.js"; export default [a.name, b.name, c.name, d.name, e];`,
      "a.js": `export default async function* () {}`,
      "b.js": `export default class {}`,
      "c.js": `export default () => {};`,
      "d.js": `export default function own() {}`,
      "e.js": `export default (function () { return this; }).call(5);`,
    },
    value: ["default", "default", "default", "own", 5],
  },
  "strict mode, with no this and none of CommonJS's variables": {
    files: {
      "index.js": `import { self } from "./a.js"; ${attempt} export default [typeof this, typeof self(),
        typeof require, typeof module, typeof exports, typeof __dirname, attempt(() => (undeclared = 1))];`,
      "a.js": `export function self() { return this; }`,
    },
    value: [...Array(6).fill("undefined"), "ReferenceError"],
  },
  "a module may shadow globals and imports": {
    files: {
      "index.js": `import { Object, Symbol } from "./a.js"; export default [Object, Symbol, ((Object) => Object)(3)];`,
      "a.js": `export const Object = 1, Symbol = 2;`,
    },
    value: [1, 2, 3],
  },
  "own files and dependencies run in the order written": {
    files: {
      "index.js": `log.push("index"); import "./a.js"; import "dep"; import "./b.cjs"; import "./c.js"; export default log;`,
      "a.js": `log.push("a");`,
      "b.cjs": `log.push("b");`,
      "c.js": `import "./a.js"; log.push("c");`,
      "node_modules/dep/index.js": `log.push("dep");`,
    },
    value: ["a", "dep", "b", "c", "index"],
  },
  "no microtask runs between synchronous modules": {
    files: {
      "index.js": `import "./a.js"; log.push("index"); export default () => log;`,
      "a.js": `queueMicrotask(() => log.push("later")); log.push("a");`,
    },
    value: ["a", "index", "later"],
  },
  "top-level await holds up importers but not siblings": {
    files: {
      "index.js": `import { late } from "./a.js"; import "./b.js"; import "./c.js"; log.push(late); export default log;`,
      "a.js": `log.push("a"); export const late = await (null ?? new Promise((done) => setImmediate(done, "late")));`,
      "b.js": `log.push("b");`,
      "c.js": `import "./a.js"; for await (const word of ["c"]) log.push(word);`,
    },
    value: ["a", "b", "c", "late"],
  },
  "top-level await in a cycle": {
    files: {
      "index.js": `import "./a.js"; await 0; log.push("index"); export default log;`,
      "a.js": `import "./index.js"; await 0; log.push("a");`,
    },
    value: ["a", "index"],
  },
  "dynamic import shares instances with static import": {
    files: {
      "index.js": `import { token } from "./a.js";
        export default async () => {
          const [one, two] = await Promise.all([import("./late.js"), import("./late.js")]);
          return [one === two, one.token === token, log];
        };`,
      "a.js": `export const token = {};`,
      "late.js": `export { token } from "./a.js"; await 0; log.push("late");`,
    },
    value: [true, true, ["late"]],
  },
  "dynamic import of computed names, URLs and queries": {
    files: {
      "index.js": `const name = "a"; const a = await import(\`./\${name}.js\`);
        const other = await import("./a.js?v=1#x");
        export default [a === (await import(new URL("a.js", import.meta.url))), a === other, other.url.split("/").pop(),
          (await import("data:text/javascript,export default 7")).default, typeof (await import("fs")).open];`,
      "a.js": `export const { url } = import.meta;`,
    },
    value: [true, false, "a.js?v=1#x", 7, "function"],
  },
  "a failed import has Node's code, and a module that throws runs once": {
    files: {
      "index.js": `const fails = (name) => import(name).catch((error) => error);
        const codes = await Promise.all(["./none.js", "none", "dep/hidden", "#none"].map(async (name) => (await fails(name)).code));
        export default [codes, (await fails("./a.js")) === (await fails("./a.js")), log];`,
      "a.js": `log.push("a"); throw new Error("no");`,
      "package.json": { type: "module", imports: {} },
      "node_modules/dep/package.json": { exports: { ".": "./index.js" } },
    },
    value: [
      [
        "ERR_MODULE_NOT_FOUND",
        "ERR_MODULE_NOT_FOUND",
        "ERR_PACKAGE_PATH_NOT_EXPORTED",
        "ERR_PACKAGE_IMPORT_NOT_DEFINED",
      ],
      true,
      ["a"],
    ],
  },
  "import.meta": {
    files: {
      "index.js": `import { join } from "node:path"; import { pathToFileURL } from "node:url";
        const { url, dirname, filename, resolve } = import.meta; const here = pathToFileURL(dirname).href;
        export default [url === pathToFileURL(filename).href, filename === join(dirname, "index.js"),
          resolve("./none.js").replace(here, ""), resolve("dep").replace(here, ""), resolve("fs")];`,
      "node_modules/dep/index.js": "",
    },
    value: [true, true, "/none.js", "/node_modules/dep/index.js", "node:fs"],
  },
  JSON: {
    files: {
      "index.js": `import data from "./a.json" with { type: "json" }; import same from "./b.cjs";
        const late = await import("./a.json", { with: { type: "json" } });
        export default [data, data === same, data === late.default, Object.keys(late)];`,
      "a.json": `\uFEFF{ "a": 1 }`,
      "b.cjs": `module.exports = require("./a");`,
    },
    value: [{ a: 1 }, true, true, ["default"]],
  },
  "#imports, conditions and a package's own name": {
    files: {
      "index.js": `import a from "#a"; import b from "#lib/b"; import own from "me/own"; import dep from "dep";
        import required from "./c.cjs"; export default [a, b, own, dep, required];`,
      "package.json": {
        name: "me",
        type: "module",
        imports: { "#a": { browser: "./none.js", node: "./a.js" }, "#lib/*": "./lib/*.js" },
        exports: { "./own": "./a.js" },
      },
      "a.js": `export default "a";`,
      "lib/b.js": `export default "b";`,
      "c.cjs": `module.exports = require("dep");`,
      "node_modules/dep/package.json": { exports: { import: "./a.mjs", require: "./a.cjs" } },
      "node_modules/dep/a.mjs": `export default "imported";`,
      "node_modules/dep/a.cjs": `module.exports = "required";`,
    },
    value: ["a", "b", "a", "imported", "required"],
  },
  "file names with spaces, #, %20 and accents": {
    files: {
      "in dex #é.js": `import a from "./a%20%23%2520é.js"; import b from "./b c.cjs"; export default [a, b];`,
      "a #%20é.js": `export default 1;`,
      "b c.cjs": `module.exports = require("./d #%20");`,
      "d #%20.json": "2",
    },
    value: [1, 2],
  },
  "a hashbang, a byte-order mark and CRLF": {
    files: {
      "index.js": `#!/usr/bin/env node\r\nimport a from "./a.js";\r\nimport b from "./b.cjs";\r\nexport default [a, b];`,
      "a.js": "\uFEFFexport default `x\r\ny`;",
      "b.cjs": `#!/usr/bin/env node\nmodule.exports = 1; // no line break`,
    },
    value: ["x\ny", 1],
  },
  "text that looks like code stays text": {
    files: {
      "index.js": [
        "const six = 12 / 2 / 1, slash = / \\/[/`]/.source;",
        "function pick() { return (\n // why `not`\n six\n ); }",
        "function* some() { yield (\n six\n ); }",
        "export default [pick(), ...some(), slash, '/* a */ // b', `\n\timport a from './a.js' // ${{ a: `}\n` }.a}\n`];",
      ].join("\n"),
    },
    value: [6, 6, " \\/[/`]", "/* a */ // b", "\n\timport a from './a.js' // }\n\n"],
  },
  "stack traces have the real file and line": {
    files: {
      "index.js": `import { inner } from "./a.js";

        /** A comment
         * of two lines. */
        const options = { a: 1, b: 2, c: [1, 2, 3] }; // and another
        export default function () {
          return (
            inner(options)
              .split("\\n").slice(1, 4).map((frame) => /(file:|\\/).*\\/([^/]+:\\d+):\\d+\\)?$/.exec(frame).slice(1).join(" "))
          );
        }`,
      "a.js": `export const inner = () => {\n  const text = \`\n\n\`;\n  if (text) {\n\n    return trace();\n  }\n};\nimport trace from "./b.cjs";`,
      "b.cjs": `\nmodule.exports = () =>\n  new Error().stack;`,
    },
    value: ["/ b.cjs:3", "file: a.js:7", "file: index.js:8"],
  },
  "a default export keeps its columns": {
    files: { "index.js": `export default { at: new Error().stack.match(/index.js:(\\d+:\\d+)/)[1] };` },
    value: { at: "1:22" },
  },
  "a file that two plugins share, in the first": {
    files: {
      "index.js": `import { users } from "../_shared/users.js"; users.push("first"); export default [...users];`,
      "../_shared/package.json": { type: "module" },
      "../_shared/users.js": `export const users = [];`,
    },
    value: ["first"],
  },
  "a file that two plugins share, in the second": {
    files: { "index.js": `import { users } from "../_shared/users.js"; export default [...users, "second"];` },
    value: ["first", "second"],
  },
  "the application's files and dependencies are Node's copy": {
    files: {
      "index.js": `import * as app from "../../app.mjs"; import * as dep from "dep";
        export default [app === (await app.load("./app.mjs")), dep === (await app.load("dep"))];`,
      "../../app.mjs": `export const load = (name) => import(name);`,
      "../../node_modules/dep/index.js": "",
    },
    value: [true, true],
  },
};
