// What Mortise loads and Node alone, in some version, does not.
const utf16 = (value) => Buffer.from(`\uFEFF${JSON.stringify(value)}`, "utf16le");
const typed = { "b.ts": `export enum Size { Small, Large } log.push("b");` };

export const beyond = {
  "enums, namespaces, parameter properties and imports of types": {
    files: {
      "index.ts": `import { Size, Shape } from "./a.ts"; import type { None } from "not-installed";
        namespace Sizes { export const large = Size.Large; }
        class Box implements Shape { declare none: None; constructor(public size: Size, private label = "box") {} }
        export default { ...new Box(Sizes.large), name: Size[0] } satisfies object;`,
      "a.ts": `export enum Size { Small, Large } export interface Shape { size: Size }`,
    },
    value: { size: 1, label: "box", name: "Small" },
  },
  "./b.js, ./b and a folder, where only TypeScript exists": {
    files: {
      "index.ts": `import * as one from "./b.js"; import * as two from "./b"; import c from "./c"; import d from "./d.mjs";
        import e from "./e.config"; export default [one === two, c, d, e, log];`,
      "c/index.ts": `export default "c" as string;`,
      "d.mts": `export default "d" as string;`,
      "e.config.ts": `export default "e" as string;`,
      ...typed,
    },
    value: [true, "c", "d", "e", ["b"]],
  },
  "TypeScript as CommonJS": {
    files: {
      "index.cts": `import a = require("./a.cts"); const b: string = require("./b").default; export = [a, b];`,
      "a.cts": `const a: number = 1; module.exports = a;`,
      "b.ts": `export default typeof __dirname + typeof require;`,
      "package.json": { type: "commonjs" },
    },
    value: [1, "stringfunction"],
  },
  "TypeScript that is not declared a module imports CommonJS as a compiler would": {
    files: {
      "index.ts": `import { sum } from "built"; import * as all from "built"; import greet from "compiled";
        import data, { size } from "./data.json"; import path = require("node:path");
        export default [sum, all.sum, greet(), size, data, path.basename(__filename)];`,
      "data.json": { size: 2 },
      "node_modules/built/index.js": `Object.assign(exports, { sum: 1 });`,
      "node_modules/compiled/index.js": `exports.__esModule = true; exports.default = () => "hi";`,
      "package.json": {},
    },
    value: [1, 1, "hi", 2, { size: 2 }, "index.ts"],
  },
  "TypeScript that is declared a module imports CommonJS as Node does": {
    files: {
      "index.ts": `import a from "./a.cjs"; import b = require("./a.cjs"); export default [a.default, a === b];`,
      "a.cjs": `exports.__esModule = true; exports.default = 1;`,
    },
    value: [1, true],
  },
  "TypeScript with import statements that exports as CommonJS": {
    files: {
      "index.cts": `import { a } from "./a.cts"; export = [a, require("./b.cts"), require("./c.cts")];`,
      "a.cts": `import type { None } from "none"; exports.a = 1;`,
      "b.cts": `import type { None } from "none"; module.exports = 2;`,
      "c.cts": `import { a } from "./a.cts";\nmodule.exports = a + 2;`,
    },
    value: [1, 2, 3],
  },
  "types that are passed on without `export type`": {
    files: {
      "index.ts": `import { Id } from "./all"; export { Id }; export { Shape, value as default } from "./all";`,
      "all.ts": `export * from "./a"; export type { Id } from "./none";`,
      "a.ts": `export interface Shape {} export const value = 1;`,
    },
    value: 1,
  },
  ...Object.fromEntries(
    [
      [{ target: "ES2020" }, { size: 1, given: 2, copy: 2 }],
      [{ useDefineForClassFields: false }, { size: 1, given: 2, copy: 2 }],
      [{ target: "ES2022" }, { given: 2 }],
    ].map(([compilerOptions, value]) => [
      `class fields under ${JSON.stringify(compilerOptions)}`,
      {
        files: {
          "index.ts": `class Base { size = 1; }
            class Box extends Base { size: number; copy = this.given; constructor(public given = 2) { super(); } }
            export default new Box();`,
          "tsconfig.json": { compilerOptions },
        },
        value,
      },
    ]),
  ),
  "`paths` in tsconfig.json": {
    files: {
      "index.ts": `import * as one from "@/b.js"; import * as two from "./b"; export default [one === two, log];`,
      "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
      ...typed,
    },
    value: [true, ["b"]],
  },
  "using and await using": {
    files: {
      "index.ts": `const open = (name: string, key = Symbol.dispose) => ({ [key]: () => void log.push(name) });
        try { using a = open("a"); await using b = open("b", Symbol.asyncDispose); using c = null; throw new Error("body"); }
        catch (error) { log.push(error.message); }
        try { using a = { [Symbol.dispose]() { throw 2; } }; throw 1; }
        catch ({ name, error, suppressed }) { log.push(name, error, suppressed); }
        export default log;`,
    },
    value: ["b", "a", "body", "SuppressedError", 2, 1],
  },
  "experimental decorators and JSX, as tsconfig.json sets them": {
    files: {
      "index.tsx": `const h = (tag: string, _props: null, ...children: string[]) => [tag, ...children];
        const note = (_target: object, key = "class", index?: number) => void log.push(index ?? key);
        const twice = (_target: object, _key: string, { value }: PropertyDescriptor) => ({ value: () => value() * 2 });
        @note class A { @note field = 1; @twice get2(@note _unused?: string) { return 2; } }
        export default [new A().get2(), log, <b>bold</b>];`,
      "tsconfig.json": {
        compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, jsx: "react", jsxFactory: "h" },
      },
    },
    value: [4, ["field", 0, "class"], ["b", "bold"]],
  },
  "decorator metadata of ES modules that import each other": {
    files: {
      "index.ts": `import { User } from "./user.ts"; export default [User.name, log];`,
      "mark.ts": `Reflect.metadata = (_key, type) => () => void log.push(type.name); export const mark = () => {};`,
      "user.ts": `import { mark } from "./mark.ts"; import { Post } from "./post.ts"; export class User { @mark post: Post; }`,
      "post.ts": `import { mark } from "./mark.ts"; import { User } from "./user.ts"; export class Post { @mark user: User; }`,
      "tsconfig.json": { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
    },
    value: ["User", ["Object", "Post"]],
  },
  "stack traces in TypeScript have the real line and column": {
    files: {
      "index.ts": [
        "interface Gone {",
        "  a: string;",
        "}",
        "enum Long { A, B, C, D }",
        "class Box {",
        "  constructor(private a: Long, private b: Gone) {}",
        "  open(): string {",
        "    const error: Error = new Error();",
        "    return error.stack;",
        "  }",
        "}",
        "export default new Box()",
        "  .open().match(/index.ts:\\d+:\\d+/g);",
      ].join("\n"),
    },
    value: ["index.ts:8:26", "index.ts:13:4"],
  },
  "an ES module imports TypeScript, and runs once": {
    files: {
      "index.js": `import "./a.js"; import { Size } from "./b.ts"; log.push(Size.Large); export default log;`,
      "a.js": `log.push("a");`,
      ...typed,
    },
    value: ["a", "b", 1],
  },
  "CommonJS requires TypeScript, and runs once": {
    files: { "index.cjs": `log.push("index"); log.push(require("./b").Size.Large); module.exports = log;`, ...typed },
    value: ["index", "b", 1],
  },
  "a handler imports TypeScript late": {
    files: { "index.js": `export default async () => (await import("./b.js")).Size.Large;`, ...typed },
    value: 1,
  },
  "mortise without node_modules is the host's, by import": {
    files: { "index.js": `import { copy } from "mortise"; log.push(copy); export default log;` },
    value: ["the host's"],
  },
  "mortise without node_modules is the host's, by require": {
    files: { "index.cjs": `log.push("index"); log.push(require("mortise").copy); module.exports = log;` },
    value: ["index", "the host's"],
  },
  "a plugin's own copy of mortise is used": {
    files: {
      "index.js": `export { copy as default } from "mortise";`,
      "node_modules/mortise/index.js": `exports.copy = "its own";`,
    },
    value: "its own",
  },
  "a dependency whose entry is TypeScript": {
    files: {
      "index.js": `import "./a.js"; import { Size } from "typed"; export default [Size.Large, log];`,
      "a.js": `log.push("a");`,
      "node_modules/typed/package.json": { type: "module", exports: "./b.ts" },
      "node_modules/typed/b.ts": typed["b.ts"],
    },
    value: [1, ["a", "b"]],
  },
  "the application's TypeScript, in a cycle with its JavaScript": {
    files: {
      "index.js": `import { contract } from "../../contract.ts"; contract.users++; export default { ...contract };`,
      "../../contract.ts": `import { copy } from "mortise"; import { name } from "./name.mjs";
        export const contract: object = { name, copy, users: 0 };`,
      "../../name.mjs": `import "./contract.ts"; export const name = "notes";`,
    },
    value: { name: "notes", copy: "the host's", users: 1 },
  },
  "the application's TypeScript has one instance": {
    files: { "index.ts": `import { contract } from "../../contract.js"; export default contract.users;` },
    value: 1,
  },
  "a file that JavaScript and TypeScript plugins share, in the first": {
    files: {
      "index.js": `import { users } from "../_shared/users.mjs"; export default users.push("js");`,
      "../_shared/users.mjs": `export const users = [];`,
    },
    value: 1,
  },
  "a file that JavaScript and TypeScript plugins share, in the second": {
    files: { "index.ts": `import { users } from "../_shared/users.mjs"; export default users as string[];` },
    value: ["js"],
  },
  "JSON without an attribute": {
    files: { "index.js": `import a from "./a.json"; export default a;`, "a.json": "[1]" },
    value: [1],
  },
  "a package.json saved as UTF-16": {
    files: {
      "index.cjs": `log.push("index"); module.exports = [require("./a.js"), require("dep"), require("#lib/a"), require("#dep"), log];`,
      "a.js": `module.exports = 1;`,
      "package.json": utf16({
        imports: { "#lib/*": { import: "./none.js", node: "./*.js" }, "#*": null, "#dep": "dep" },
      }),
      "node_modules/dep/package.json": { name: "dep", main: "main.js" },
      "node_modules/dep/main.js": `module.exports = 2;`,
    },
    value: [1, 2, 1, 2, ["index"]],
  },
};
