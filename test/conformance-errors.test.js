import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { outcomesOf } from "./conformance/harness.js";

const ran = `log.push("ran");`;

/** `at` is the end of the place in the report, `says` is found in it, and `log` is the code that ran. */
const cases = {
  "a syntax error in an inner module": {
    files: { "index.js": `import "./a.js"; import "./b.js";`, "a.js": ran, "b.js": `\nconst é = "😀"; let b = = 1;` },
    at: "b.js:2:25",
    says: "SyntaxError",
  },
  "a syntax error in TypeScript": {
    files: { "index.ts": `interface A {}\n\nconst a: = 1;` },
    at: "index.ts:3:10",
    says: "SyntaxError",
  },
  "a syntax error in CommonJS": {
    files: { "index.cjs": `${ran} require("./a.cjs");`, "a.cjs": `\n\n  let a = = 1;` },
    at: "a.cjs:3:11",
    says: "SyntaxError",
    log: ["ran"],
  },
  "a syntax error in a file with no declared format": {
    files: { "index.js": `export default {\n  a: 1\n  b: 2 };`, "package.json": {} },
    at: "index.js:3:3",
    says: "SyntaxError",
  },
  "a name declared twice": {
    files: { "index.js": `let a;\nlet a; export {};` },
    at: "index.js:2:5",
    says: "already been declared",
  },
  "a syntax error in JSON": {
    files: { "index.js": `import "./a.json" with { type: "json" };`, "a.json": `{\n  "a": 1,\n}` },
    at: "a.json:3:1",
    says: "SyntaxError",
  },
  "a syntax error in required JSON": {
    files: { "index.cjs": `require("./a.json");`, "a.json": `{\n  "a": 1,\n}` },
    at: "a.json:3:1",
    says: "SyntaxError",
  },
  "a syntax error in a dependency": {
    files: { "index.js": `import "dep/a.mjs";`, "node_modules/dep/a.mjs": `\nexport = = 1;` },
    at: /a\.mjs:2:\d+/,
    says: "SyntaxError",
  },
  "a name that is not exported": {
    files: { "index.js": `\nimport { a, none } from "./a.js"; ${ran}`, "a.js": `export const a = 1;` },
    at: "index.js:2:13",
    says: "does not provide an export named 'none'",
  },
  "a name that is passed on, and is neither a value nor a type": {
    files: { "index.ts": `export { setup } from "./a.ts";`, "a.ts": `export interface Shape {} // type setup` },
    at: "index.ts:1:10",
    says: "does not provide an export named 'setup'",
  },
  "a standard decorator that is not defined": {
    files: { "index.ts": `class A {\n  @bound run() {}\n}` },
    at: /index\.ts:\d/,
    says: "bound is not defined",
  },
  "an alias that nothing defines is no package": {
    files: { "index.ts": `import "@/a";` },
    at: "index.ts:1:8",
    says: 'cannot find the file "@/a"',
  },
  "a stray word in JSON": {
    files: { "index.cjs": `require("./a.json");`, "a.json": `{\n  "a": x\n}` },
    at: "a.json:2:8",
    says: "SyntaxError",
  },
  "CommonJS that throws under an ES module leaves the process alive": {
    files: { "index.js": `import "./a.cjs";`, "a.cjs": `\nthrow new Error("no key");` },
    at: "a.cjs:2:7",
    says: "no key",
  },
  "the same within a dependency": {
    files: {
      "index.ts": `import "dep/index.mjs";`,
      "node_modules/dep/index.mjs": `import "./a.cjs";`,
      "node_modules/dep/a.cjs": `\nthrow new Error("no key");`,
    },
    at: "a.cjs:2:7",
    says: "no key",
  },
  "a part of mortise that the host does not lend": {
    files: { "index.js": `import "mortise/testing";` },
    at: "index.js:1:8",
    says: "needs mortise to be installed",
  },
  "a package that is not installed": {
    files: { "lib/index.js": `import "./a.js";\nimport "@scope/none/deep";`, "lib/a.js": ran },
    at: "index.js:2:8",
    says: /package "@scope\/none" is not installed\n.*run `npm install @scope\/none` in .*plugins.p\d+$/,
  },
  "a required package that is not installed": {
    files: { "index.cjs": `${ran}\nrequire("none");` },
    at: "index.cjs:2:1",
    says: /package "none" is not installed\n.*run `npm install none` in .*plugins.p\d+$/,
    log: ["ran"],
  },
  "a package imported at the top level that is not installed": {
    files: { "index.js": `${ran} await import("none");` },
    at: /index\.js/,
    says: 'package "none" is not installed',
    log: ["ran"],
  },
  "a file that is missing from an installed package": {
    files: { "index.js": `import "dep/none.js";`, "node_modules/dep/package.json": {} },
    at: "index.js:1:8",
    says: 'cannot find the file "dep/none.js"',
  },
  "a missing file": {
    files: { "index.ts": `\nimport "./none.js";` },
    at: "index.ts:2:8",
    says: 'cannot find the file "./none.js"',
  },
  "a FIFO in place of a module": {
    files: { "index.js": `import "./pipe.js";` },
    fifo: "pipe.js",
    at: "index.js:1:8",
    says: "regular file",
  },
  "a FIFO in place of a required file": {
    files: { "index.cjs": `require("./pipe.json");` },
    fifo: "pipe.json",
    at: "index.cjs:1:1",
    says: "regular file",
  },
  "a FIFO in place of an inner package.json": {
    files: { "index.ts": `import "./lib/a.ts";`, "lib/a.ts": `import "dep";` },
    fifo: "lib/package.json",
    at: "package.json",
    says: "not a regular file",
  },
  "a throw at the top level": {
    files: { "index.js": `import "./a.js";`, "a.js": `${ran}\n\n  JSON.parse("{");` },
    at: "a.js:3:8",
    says: "SyntaxError",
    log: ["ran"],
  },
  "a throw inside a dependency": {
    files: {
      "index.cjs": `const dep = require("dep");\ndep();`,
      "node_modules/dep/index.js": `module.exports = () => null.a;`,
    },
    at: "index.cjs:2:1",
    says: "TypeError",
  },
  "a rejected top-level await": {
    files: { "index.js": `import "./a.js"; ${ran}`, "a.js": `await 0;\nthrow new RangeError("too far");` },
    at: "a.js:2:7",
    says: "RangeError: too far",
  },
  "a throw within `eval`": {
    files: { "index.js": `\n  eval("eval('null.a')");` },
    at: "index.js:2:3",
    says: "TypeError",
  },
  "a thrown null": {
    files: { "index.js": `${ran} throw null;` },
    at: "index.js",
    says: "null",
    log: ["ran"],
  },
};

const modes = ["starting", "watching"];
const outcomes = outcomesOf(cases, modes, (root, entries) => {
  for (const [name, { fifo }] of Object.entries(cases)) {
    if (fifo) execFileSync("mkfifo", [join(root, dirname(entries[name]), fifo)]);
  }
});

describe.each(modes)("%s", (mode) => {
  test.each(Object.keys(cases))("%s", (name) => {
    const { at, says, log = [] } = cases[name];
    const { error } = outcomes[mode][name];
    const place = [error.file.split(/[\\/]/).pop(), error.line, error.column].filter(Boolean).join(":");
    expect(error.code).toBe("IMPORT_FAILED");
    expect(error.file).toMatch(/^plugins/);
    expect(place).toEqual(typeof at === "string" ? at : expect.stringMatching(at));
    expect(error.message).toMatch(says);
    expect(outcomes[mode][name].log).toEqual(log);
  });
});
