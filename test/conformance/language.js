// The corners of the specification's sections on modules. Each case is also run by Node, which must agree.
const attempt = `const attempt = (run) => { try { return run(); } catch (error) { return error.name; } };`;
const fails = `const fails = (name, options) => import(name, options).then(() => "loaded", (error) => error.name);`;

/** A case in which each text is a module that must not load, and in which none of them runs. */
function refused(texts, others = {}) {
  const files = texts.map((text, index) => [`${index}.js`, `log.push(${index});\n${text}`]);
  const index = `${fails} const names = [];
    for (let n = 0; n < ${texts.length}; n++) names.push(await fails("./" + n + ".js"));
    export default [names, log];`;
  return {
    files: { "index.js": index, ...Object.fromEntries(files), ...others },
    value: [texts.map(() => "SyntaxError"), []],
  };
}

export const language = {
  "early errors": refused([
    "export { missing };",
    "export { Array };",
    "var a; export { a }; export { a };",
    "export default 1; export default 2;",
    "var a; export { a as default }; export default 2;",
    `var a; export { a }; export * as a from "./0.js";`,
    `export { "a" };`,
    `var a; export { a as "\\ud800" };`,
    `import { "\\ud800" as a } from "./0.js";`,
    `import { a as eval } from "./0.js";`,
    `import { arguments } from "./0.js";`,
    `import { a, b as a } from "./0.js";`,
    `import a from "./0.js"; var a;`,
    "function f() {} function f() {}",
    "function f() {} var f;",
    "export default function f() {} function f() {}",
    "{ export default 1; }",
    `if (log) import "./0.js";`,
    "export default 1, 2;",
    "export default function () {}();",
    "export function () {}",
    "export class {}",
    "export {} null;",
    "return;",
    "yield 1;",
    "new.target;",
    "() => new.target;",
    "super.a;",
    "function f() { var await; }",
    "function f() { await 1; }",
    "await: 1;",
    "\\u0061wait 0;",
    "with (log) {}",
    "010;",
    "<!-- comment",
    "--> comment",
    "break;",
    "a: a: ;",
    "this.#a;",
    "/(/;",
    "import.meta = 1;",
    "for (import.meta of []);",
    "import.m\\u0065ta;",
    "\\u0069mport('./0.js');",
    "import();",
    "import(...[]);",
    "import(1, 2, 3);",
    "new import('./0.js');",
    "import('./0.js')++;",
    "typeof import;",
    "export { a \\u0061s b }; var a;",
    `import a from "./0.js" with { type: "json", type: "json" };`,
    "let a: number;",
    "} function* other() {",
  ]),
  "errors of linking, before anything runs": refused(
    [
      `import { none } from "./a.js";`,
      `export { none } from "./a.js";`,
      `import one from "./both.js";`,
      `import { clash } from "./both.js";`,
      `export { clash } from "./both.js";`,
      `export { round } from "./5.js";`,
      `import "./a.js"; import { none } from "./c.cjs";`,
      `import "./a.js"; import { key } from "./d.json" with { type: "json" };`,
      `import "./a.js"; import { none } from "node:path";`,
    ],
    {
      "a.js": `log.push("a"); export const clash = 1; export default 1;`,
      "b.js": `export const clash = 1;`,
      "both.js": `export * from "./a.js"; export * from "./b.js";`,
      "c.cjs": `log.push("c"); exports.some = 1;`,
      "d.json": `{ "key": 1 }`,
    },
  ),
  "a module that was linked beside a broken one still loads": {
    files: {
      "index.js": `${fails} export default [await fails("./bad.js"), await fails("./a.js"), await fails("./bad.js"), log];`,
      "bad.js": `import { none } from "./a.js";`,
      "a.js": `log.push("a");`,
    },
    value: ["SyntaxError", "loaded", "SyntaxError", ["a"]],
  },
  "one binding that comes by two ways is not ambiguous": {
    files: {
      "index.js": `import { a, b } from "./all.js"; export default [a, b];`,
      "all.js": `export * from "./one.js"; export * from "./two.js";`,
      "one.js": `export { a, a as b } from "./a.js";`,
      "two.js": `import { a, alias } from "./a.js"; export { a, alias as b };`,
      "a.js": `export const a = 1; export { a as alias };`,
    },
    value: [1, 1],
  },
  "names that are strings": {
    files: {
      "index.js": `import { "a b" as one, "*" as two, "" as three, "☿" as inner } from "./b.js";
        export default [one, two, three, inner["a b"]];`,
      "a.js": `const a = 1, b = 2; export { a as "a b", b as "*" };`,
      "b.js": `export { "a b", "*", "*" as "" } from "./a.js"; export * as "☿" from "./a.js";`,
    },
    value: [1, 2, 2, 1],
  },
  "no way of assigning to an import works": {
    files: {
      "index.js": `import a, { b } from "./a.js"; import * as all from "./a.js"; ${attempt}
        export default [() => (a = 0), () => b++, () => (b ||= 0, b &&= 0), () => ([b] = []), () => ({ b } = {}),
          () => ({ b = 0 } = {}), () => ([...b] = []), () => { for (b of [0]); }, () => ((all) = 0), () => (all.b = 0)]
          .map(attempt).concat(a, b);`,
      "a.js": `export default 1; export let b = 2;`,
    },
    value: [...Array(10).fill("TypeError"), 1, 2],
  },
  "a live import is read anew, except where a name hides it": {
    files: {
      "index.js": `import { n, self, Made, __proto__, bump } from "./a.js"
        bump()
        self()
        const seen = [n, { n }.n, { n: 0 }.n, { [n]: 1 }, self(), self\`\`, (self)(), self?.(), new Made().n, Object.keys({ __proto__ }), eval("n")];
        n: { seen.push(((n) => n)(0), (function n() { return typeof n; })(), (class n { static a = typeof n }).a); break n; }
        try { throw 0; } catch (n) { seen.push(n); }
        for (const n of [0]) seen.push(n);
        switch (n) { case 2: let n = 0; seen.push(n); }
        (function (first = n) { { var n = 0; } seen.push(first, n); })();
        if (!n) self(); else seen.push("else");
        export default seen;`,
      "a.js": `export let n = 1, self, Made, __proto__;
        export function bump() { n++; self = function () { return typeof this; }; Made = class { n = n; }; __proto__ = {}; }`,
    },
    value: [
      2,
      2,
      0,
      { 2: 1 },
      ...Array(4).fill("undefined"),
      2,
      ["__proto__"],
      2,
      0,
      "function",
      "function",
      0,
      0,
      0,
      2,
      0,
      "else",
    ],
  },
  "an export that only `eval` assigns to is live": {
    files: {
      "index.js": `import { n, run } from "./a.js"; run("n = 2"); export default n;`,
      "a.js": `export let n = 1; export const run = (code) => eval(code);`,
    },
    value: 2,
  },
  "the variables of a dependency and of the application are live": {
    files: {
      "index.js": `import { n, bump } from "dep/index.mjs"; import { m, set } from "../../live.mjs";
        bump(); set(5); export default [n, m];`,
      "node_modules/dep/index.mjs": `export * from "./inner.mjs";`,
      "node_modules/dep/inner.mjs": `let count = 1; export { count as n }; export function bump() { count++; }`,
      "../../live.mjs": `export var m; export const set = (value) => ({ m } = { m: value });`,
    },
    value: [2, 5],
  },
  "a binding cannot be read before it is initialised": {
    files: {
      "index.js": `import me, { a as mine, A as Mine } from "./index.js"; import * as all from "./index.js"; ${attempt}
        const seen = [() => me, () => typeof mine, () => Mine, () => all.a, () => Object.keys(all), () => ({ ...all }),
          () => Object.hasOwn(all, "a"), () => "a" in all, () => Reflect.ownKeys(all).length, () => all.none].map(attempt);
        export let a; export class A {} export default seen;`,
    },
    value: [...Array(7).fill("ReferenceError"), true, 4, null],
  },
  "a namespace is the exotic object that the language describes": {
    files: {
      "index.js": `import * as all from "./a.js"; import { inspect } from "node:util"; all.bump();
        const define = (key, wanted) => Reflect.defineProperty(all, key, wanted), tag = Symbol.toStringTag;
        export default {
          n: Object.getOwnPropertyDescriptor(all, "n"), tag: Object.getOwnPropertyDescriptor(all, tag),
          keys: Reflect.ownKeys(all).map(String),
          accepted: [define("n", {}), define("n", { value: 2, writable: true }), define(tag, { value: "Module" }),
            Reflect.setPrototypeOf(all, null), Reflect.preventExtensions(all), Reflect.deleteProperty(all, "none"), Object.isSealed(all)],
          refused: [define("n", { value: 3 }), define("n", { writable: false }), define("n", { get() {} }), define("none", {}),
            define(Symbol.iterator, {}), Reflect.set(all, "n", 2), Reflect.set(all, "none", 2), Reflect.setPrototypeOf(all, {}),
            Reflect.deleteProperty(all, "n"), Reflect.deleteProperty(all, tag), "__proto__" in all, Object.isFrozen(all)],
          printed: (all.bump(), inspect(all, { breakLength: Infinity })),
        };`,
      "a.js": `export let n = 1; export const bump = () => n++, Z = 0;`,
    },
    value: {
      n: { value: 2, writable: true, enumerable: true, configurable: false },
      tag: { value: "Module", writable: false, enumerable: false, configurable: false },
      keys: ["Z", "bump", "n", "Symbol(Symbol.toStringTag)"],
      accepted: Array(7).fill(true),
      refused: Array(12).fill(false),
      printed: "[Module: null prototype] { Z: 0, bump: [Function: bump], n: 3 }",
    },
  },
  "a default export has its name from the start, and its own text": {
    files: {
      "index.js": `import A from "./a.js"; import B from "./b.js"; import c from "./c.js"; import d from "./d.js"; import e from "./e.js";
        export default [A.seen, typeof B.name, String(c), c.name, d.name, e, log];`,
      "a.js": `export default class { static seen = this.name; }`,
      "b.js": `export default class { static name() {} }`,
      "c.js": `import me from "./c.js"; log.push(me()); export default function (  ) { return 1; }\n[0].map(() => log.push(2));`,
      "d.js": `export\ndefault\n(function () {})`,
      "e.js": `export default{ a: 1 }.a // no semicolon`,
    },
    value: ["default", "function", "function (  ) { return 1; }", "default", "default", 1, [1, 2]],
  },
  "a function's text is its source, also where it uses imports": {
    files: {
      "index.js": `import { a } from "./a.js"; import { sep } from "node:path"; import { b } from "dep/b.mjs"; import * as all from "./a.js";
        export default String(() => /* all */ [a,  sep, b, all.a]);`,
      "a.js": `export let a; a = 1;`,
      "node_modules/dep/b.mjs": `export function b() {}`,
    },
    value: "() => /* all */ [a,  sep, b, all.a]",
  },
  "a module has no `arguments`, and no comments of HTML": {
    files: {
      "index.js": `let n = 2; export default [typeof arguments, (() => typeof arguments)(), (function () { return arguments.length; })(n)];`,
    },
    value: ["undefined", "undefined", 1],
  },
  "a module may use the names that the loader would choose": {
    files: {
      "index.js": `import { n } from "./a.js"; const µ = 1, ð = 2, $mport = 3, _mport = 4;
        export default [µ, ð, $mport, _mport, n, (await import("./a.js")).n, typeof import.meta];`,
      "a.js": `export let n = 5; export const clear = () => (n = 0);`,
    },
    value: [1, 2, 3, 4, 5, 5, "object"],
  },
  "a statement before an import or export needs no semicolon": {
    files: {
      "index.js": `let a = log\nimport "node:fs"\n[1].map((n) => a.push(n))\nexport { a as default }\n(() => a.push(2))()`,
    },
    value: [1, 2],
  },
  "import() rejects and never throws, and checks its options": {
    files: {
      "index.js": `${fails} const throws = { get with() { throw new RangeError(); }, toString() { throw new URIError(); } };
        export default Promise.all([fails(Symbol()), fails(throws), fails("./a.js", throws), fails("./a.js", null), fails("./a.js", { with: 1 }),
          fails("./a.js", { with: { type: 1 } }), fails("./a.js", { with: { type: "json" } }), fails("./a.js", { with: { type: "css" } }),
          fails("./a.txt"), fails("./a.js", {}), fails("./a.js", { with: {} }), fails({ toString: () => "./a.js" })]);`,
      "a.js": "",
      "a.txt": "log.push(1);",
    },
    value: ["TypeError", "URIError", "RangeError", ...Array(6).fill("TypeError"), "loaded", "loaded", "loaded"],
  },
  "import() of a module that exports `then`": {
    files: {
      "index.js": `import * as all from "./a.js"; export default [await import("./a.js"), typeof all.then];`,
      "a.js": `export function then(resolve) { resolve(7); }`,
    },
    value: [7, "function"],
  },
  "import.meta is one bare object for each module": {
    files: {
      "index.js": `import { meta } from "./a.js"; import.meta.mine = 1;
        export default [Object.getPrototypeOf(import.meta), import . meta.mine, meta.mine, meta === import.meta];`,
      "a.js": `export const meta = import.meta;`,
    },
    value: [null, 1, null, false],
  },
  "an await takes as many turns as under Node": {
    files: {
      "index.js": `import "./a.js"; log.push("index"); export default () => log;`,
      "a.js": `let chain = Promise.resolve(); for (const n of [1, 2, 3]) chain = chain.then(() => log.push(n));
        await 0; log.push("a"); await 0; log.push("a");`,
    },
    value: [1, "a", 2, "a", 3, "index"],
  },
  "an await anywhere outside a function makes a module wait": {
    files: {
      "index.js": `import { A } from "./a.js"; import b from "./b.js"; export default [new A().key, b];`,
      "a.js": `export class A { [await "key"] = 1; }`,
      "b.js": `export default await\n2;`,
    },
    value: [1, 2],
  },
  "every member of a cycle remembers that it failed": {
    files: {
      "index.js": `${fails} export default [await fails("./a.js"), await fails("./b.js"), await fails("./c.js"), log];`,
      "a.js": `import "./b.js"; await 0; throw new RangeError();`,
      "b.js": `import "./a.js"; log.push("b");`,
      "c.js": `import "./b.js"; log.push("c");`,
    },
    value: ["RangeError", "RangeError", "RangeError", ["b"]],
  },
  "two imports enter one cycle while it waits for a dependency": {
    files: {
      "index.js": `await Promise.all([import("./a.js"), import("./b.js")]); export default log.sort();`,
      "a.js": `import "dep/a.mjs"; import "./b.js"; log.push("a");`,
      "b.js": `import "dep/b.mjs"; import "./a.js"; log.push("b");`,
      "node_modules/dep/a.mjs": "",
      "node_modules/dep/b.mjs": "",
    },
    value: ["a", "b"],
  },
  "a sum of thousands of terms": {
    files: { "index.js": `export default ${Array(8000).fill(1).join("+")};` },
    value: 8000,
  },
};
