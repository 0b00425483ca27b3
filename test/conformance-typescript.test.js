import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { outcomesOf } from "./conformance/harness.js";
import { typescript } from "./conformance/typescript.js";

const BASE = { target: "ES2022", module: "esnext", moduleResolution: "bundler", lib: ["es2022"], types: [] };

/** `given` overrides the options that the loader reads, where tsc could not run what it makes of them. */
function asPlugin({ options, given, commonJs, ...files }) {
  const tsconfig = { compilerOptions: { ...BASE, ...options, ...given } };
  return { files: { ...files, "tsconfig.json": tsconfig, ...(commonJs && { "package.json": {} }) } };
}

const parsed = new Map();

/** Builds a whole program as the command does, with its type checker, and writes the output beside the source. */
function build(dir, { options, commonJs, ...files }) {
  const json = { ...BASE, ...options, ...(commonJs && { module: "commonjs" }) };
  const compilerOptions = ts.convertCompilerOptionsFromJson(json, dir).options;
  const host = ts.createCompilerHost(compilerOptions);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, getSourceFile(file, ...rest)).get(file);
  const roots = Object.keys(files).filter((name) => /\.c?tsx?$/.test(name));
  ts.createProgram(
    roots.map((name) => join(dir, name)),
    compilerOptions,
    host,
  ).emit();
}

const each = (make) => Object.fromEntries(Object.entries(typescript).map(([name, one]) => [name, make(one)]));
const loaded = outcomesOf(each(asPlugin), ["watching"]);
const built = outcomesOf(
  each((one) => {
    const main = `import value from "./index.js"; export default ${one.commonJs ? "value.default" : "value"};`;
    return { files: { "main.mjs": main, ...asPlugin(one).files } };
  }),
  ["node"],
  (root, entries) =>
    Object.entries(entries).forEach(([name, entry]) => build(join(root, dirname(entry)), typescript[name])),
);

describe("TypeScript gives what tsc's output gives under Node", () => {
  test.each(Object.keys(typescript))("%s", (name) => {
    expect(built.node[name]).toEqual({ value: expect.anything() });
    expect(loaded.watching[name]).toEqual(built.node[name]);
  });
});
