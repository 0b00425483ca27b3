import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outcomesOf } from "./conformance/harness.js";
import { language } from "./conformance/language.js";

describe("the language", () => {
  const modes = ["node", "watching"];
  const outcomes = outcomesOf(language, modes);

  describe.each(modes)("%s", (mode) => {
    test.each(Object.keys(language))("%s", (name) => {
      expect(outcomes[mode][name]).toEqual({ value: language[name].value });
    });
  });
});

const SIZE = 5;
const other = fc.nat(SIZE - 1);
const some = (arbitrary, maxLength) => fc.uniqueArray(arbitrary, { maxLength });
const shape = fc.record({
  imports: some(other, 3),
  stars: some(other, 1),
  names: some(fc.constantFrom("a", "b"), 1),
  awaits: fc.constantFrom(0, 0, 1, 3),
  throws: fc.nat(14).map((n) => n === 0),
});

/**
 * Each module logs what it can see of those that it imports. The index imports each in turn until one fails: Node 20
 * can abort on entering a cycle that has failed.
 */
function graph(shapes) {
  const files = shapes.map(({ imports, stars, names, awaits, throws }, n) => [
    `${n}.js`,
    `${imports.map((m) => `import { v as v${m}, f as f${m} } from "./${m}.js";`).join("")}
    ${stars.map((m) => `export * from "./${m}.js";`).join("")}
    const see = (read) => { try { return read(); } catch (error) { return error.name; } };
    log.push([${n}, ${imports.map((m) => `see(() => v${m}), f${m}()`)}].join());
    ${"await 0;".repeat(awaits)} ${throws ? `throw new Error("${n}");` : ""}
    export const v = ${n}${names.map((name) => `, ${name} = ${n}`).join("")};
    export function f() { return "f${n}"; }
    log.push("end ${n}");`,
  ]);
  const index = `for (let n = 0; n < ${SIZE}; n++) {
      const outcome = await import("./" + n + ".js").then(Object.keys, (error) => error.message);
      await new Promise(setImmediate);
      log.push(String(outcome));
      if (typeof outcome === "string") break;
    }
    export default log;`;
  return { files: { "index.js": index, ...Object.fromEntries(files) } };
}

describe("random graphs with cycles, awaits, throws and `export *`", () => {
  const numRuns = Number(process.env.GRAPHS ?? 150);
  const graphs = fc.sample(fc.array(shape, { minLength: SIZE, maxLength: SIZE }), { seed: 9, numRuns }).map(graph);
  const outcomes = outcomesOf({ ...graphs }, ["node", "watching"]);

  test("run in Node's order, and see what they see under Node", () => {
    graphs.forEach(({ files }, n) => {
      expect(outcomes.node[n]).toHaveProperty("value");
      expect(outcomes.watching[n], JSON.stringify(files, null, 1)).toEqual(outcomes.node[n]);
    });
  });
});
