import fc from "fast-check";
import { expect, test } from "vitest";
import { comment, identifiers, literal, propertyKey, shellWord } from "./text.ts";

const pieces = fc.constantFrom("*/", "\n", "\u2028", "`", "${", '"', "\\", "class", "await", "a", "1", "-", "é", "😀");
const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces, maxLength: 4 }));

test("any text stays text in generated code", () => {
  const property = fc.property(text, fc.array(text), (name, params) => {
    const method = `async ${propertyKey(name)}(${identifiers(params).join(", ")}) {}`;
    const [hooks, value] = new Function(`"use strict"; return [{ ${comment(name)} ${method} }, ${literal(name)}];`)();
    expect([Object.keys(hooks), hooks[name].length, value]).toEqual([[name], params.length, name]);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("parameters keep their names where they can", () => {
  expect(identifiers(["größe", "class", "file-name", "file_name", "2d"]).join(" ")).toBe(
    "größe class_ file_name file_name_ _2d",
  );
});

test.each([
  ["plugins/greet", "plugins/greet", "plugins/greet"],
  ["my app & it's", `'my app & it'\\''s'`, `"my app & it's"`],
  ['{"a":1}', `'{"a":1}'`, '"{""a"":1}"'],
  ["a b\\", "'a b\\'", '"a b\\\\"'],
  ["%PATH%", "'%PATH%'", '""^%"PATH"^%""'],
  ["", "''", '""'],
])("%s is one word in a suggested command", (word, posix, windows) => {
  expect([shellWord(word, false), shellWord(word, true)]).toEqual([posix, windows]);
});
