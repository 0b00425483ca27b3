// What Node promises about CommonJS, and about mixing it with ES modules.
const typeless = { "package.json": {} };

export const commonjs = {
  "the CommonJS variables": {
    files: {
      "index.js": `const { join } = require("node:path"); undeclared = 1;
        module.exports = [__filename === join(__dirname, "index.js"), this === exports, module.filename === __filename,
          module.loaded, require.main === module, require.resolve("./a") === join(__dirname, "a.js"), require.resolve("fs"),
          module.require("./a"), module.paths[0] === join(__dirname, "node_modules")];
        return;`,
      "a.js": `module.exports = "a";`,
      ...typeless,
    },
    value: [true, true, true, false, false, true, "fs", "a", true],
  },
  "require of a folder, by its index and by its main": {
    files: {
      "index.js": `module.exports = [require("./a"), require("./a/"), require("./b")];`,
      "a.js": `module.exports = "file";`,
      "a/index.js": `module.exports = "index";`,
      "b/package.json": { main: "main" },
      "b/main.js": `module.exports = "main";`,
      ...typeless,
    },
    value: ["file", "index", "main"],
  },
  "a CommonJS cycle sees partial exports": {
    files: {
      "index.cjs": `exports.early = 1; const seen = require("./a.cjs"); module.exports = seen;`,
      "a.cjs": `module.exports = { ...require("./index.cjs") };`,
    },
    value: { early: 1 },
  },
  "a require that throws is tried again": {
    files: {
      "index.cjs": `for (const name of ["./a.cjs", "./a.cjs", "./none", "none"]) {
          try { require(name); } catch (error) { log.push(error.code ?? error.message); }
        }
        module.exports = log;`,
      "a.cjs": `log.push("a"); throw new Error("no");`,
    },
    value: ["a", "no", "a", "no", "MODULE_NOT_FOUND", "MODULE_NOT_FOUND"],
  },
  "a file deleted from require.cache runs again": {
    files: {
      "index.cjs": `module.exports = () => {
          const first = require("./a.cjs"), id = require.resolve("./a.cjs");
          const before = [require("./a.cjs") === first, require.cache[id].exports === first];
          delete require.cache[id];
          return [...before, require("./a.cjs") === first];
        };`,
      "a.cjs": "",
    },
    value: [true, true, false],
  },
  "import of CommonJS gives the names that Node finds, as they were": {
    files: {
      "index.js": `import all, * as a from "./a.cjs"; import { b } from "./a.cjs"; all.a = 9;
        export default [Object.keys(a).filter((name) => name !== "module.exports"), a.a, b, all.hidden, all.default];`,
      "a.cjs": `Object.defineProperty(exports, "__esModule", { value: true }); exports.a = 1; exports.default = "d";
        exports["hid" + "den"] = 3;
        const __exportStar = (from, to) => Object.assign(to, from); __exportStar(require("./b.cjs"), exports);`,
      "b.cjs": `exports.b = 2;`,
    },
    value: [["__esModule", "a", "b", "default"], 1, 2, 3, "d"],
  },
  "require of an ES module": {
    files: {
      "index.cjs": `const a = require("./a.js"); a.bump();
        try { require("./waits.js"); } catch (error) { log.push(error.code); }
        module.exports = [a.count, a.default, a.__esModule, a === require("./a.js"), require("./b.js"), log];`,
      "a.js": `import { sep } from "node:path"; import dep from "dep";
        export let count = 0; export const bump = () => count++; export default typeof sep + dep;`,
      "b.js": `const value = 5; export { value as "module.exports" };`,
      "waits.js": `await 0;`,
      "node_modules/dep/index.js": `module.exports = 1;`,
    },
    value: [1, "string1", true, true, 5, ["ERR_REQUIRE_ASYNC_MODULE"]],
  },
  "dynamic import in CommonJS": {
    files: {
      "index.cjs": `module.exports = async () => [(await import("./a.js")).b === require("./b.cjs"), "import('x')"];`,
      "a.js": `export { default as b } from "./b.cjs";`,
      "b.cjs": "",
    },
    value: [true, "import('x')"],
  },
  "createRequire shares instances with import": {
    files: {
      "index.js": `import { createRequire, builtinModules } from "node:module"; import a from "./a.cjs";
        const require = createRequire(import.meta.url);
        export default [require("./a.cjs") === a, builtinModules.includes("fs")];`,
      "a.cjs": "",
    },
    value: [true, true],
  },
  "a required file knows its parent": {
    files: {
      "index.cjs": `module.exports = [require("./a.cjs") === module, module.children.length];`,
      "a.cjs": `module.exports = module.parent;`,
    },
    value: [true, 1],
  },
  "with no type, syntax decides the format": {
    files: {
      "index.js": `import a from "./a.js"; import "./b.js"; export default [a, log];`,
      "a.js": `module.exports = typeof require; import("node:fs");`,
      "b.js": `await 0; log.push(typeof require);`,
      ...typeless,
    },
    value: ["function", ["undefined"]],
  },
};
