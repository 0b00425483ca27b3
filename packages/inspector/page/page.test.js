import fc from "fast-check";
import { expect, test } from "vitest";
import { compare } from "./calls/compare.ts";
import { idOf, issuesOf, valueOf } from "./form/draft.ts";
import { graphOf, pictureOf } from "./plugins/layout.ts";

const sideOf = (lines, other) => lines.flatMap(({ kind, text }) => (kind === other ? [] : text)).join("\n");

test("a comparison holds both texts whole", () => {
  const text = fc.array(fc.constantFrom("a", "b", "a b", ""), { maxLength: 12 }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { lines } = compare(before, after);
      expect([sideOf(lines, "added"), sideOf(lines, "removed")]).toEqual([before, after]);
    }),
  );
});

test("texts with nothing in common are not matched up, and are still whole", () => {
  const [before, after] = ["a", "b"].map((mark) => Array.from({ length: 30_000 }, (_, n) => mark + n).join("\n"));
  const { lines, coarse } = compare(before, after);
  expect([coarse, sideOf(lines, "added") === before, sideOf(lines, "removed") === after]).toEqual([true, true, true]);
});

test("a change in a very long line is marked", () => {
  const long = "x".repeat(50_000);
  expect(compare(`${long}a${long}`, `${long}bc${long}`).lines[1].marks).toEqual([[50_000, 50_002]]);
});

const group = (name, ...fields) => ({ name, input: "group", fields });
const form = group(
  "",
  { name: "size", input: "number" },
  { name: "sizes", input: "json" },
  group("db", { name: "url", input: "text" }),
);

test("a form changes what was edited, and keeps what it has no input for", () => {
  const issues = new Map();
  const edited = (value, edits) =>
    valueOf(form, value, new Map(edits.map(([path, text]) => [idOf(path), text])), issues);
  expect(edited({ size: 1, sizes: [1], other: true }, [[["size"], ""]])).toEqual({ sizes: [1], other: true });
  expect(edited(undefined, [[["db", "url"], "x"]])).toEqual({ db: { url: "x" } });
  expect(edited(undefined, [])).toBeUndefined();
  expect(issues.size).toBe(0);
  edited({}, [
    [["size"], "ten"],
    [["sizes"], "[1"],
  ]);
  expect([...issues.keys()]).toEqual([idOf(["size"]), idOf(["sizes"])]);
});

test("each refusal goes to its input", () => {
  const message =
    "its settings are not valid: size: too big; try less; sizes[1]: no number; db.url: no URL; other: odd";
  expect(Object.fromEntries(issuesOf(message, form))).toEqual({
    [idOf(["size"])]: "too big; try less",
    [idOf(["sizes"])]: "[1]: no number",
    [idOf(["db", "url"])]: "no URL",
    [idOf([])]: "other: odd",
  });
});

const plugin = (name, more) => ({
  name,
  status: "active",
  requires: {},
  optional: {},
  uses: [],
  provides: [],
  ...more,
});
const namesIn = ({ columns }) => columns.map((column) => column.map(({ name }) => name));

test("the picture leads from providers through services to their users, and survives a circle", () => {
  const plugins = [
    plugin("cart", { uses: ["store"] }),
    plugin("redis", { provides: ["store"], uses: ["db?"] }),
    plugin("alone"),
  ];
  expect(namesIn(pictureOf(graphOf(plugins, ["db"])))).toEqual([
    ["application"],
    ["db"],
    ["redis"],
    ["store"],
    ["cart"],
  ]);
  const circle = [plugin("a", { requires: { b: "*" } }), plugin("b", { requires: { a: "*" } })];
  expect(
    namesIn(pictureOf(graphOf(circle, []), "a"))
      .flat()
      .sort(),
  ).toEqual(["a", "b"]);
});

test("of 1,000 plugins in a chain, the picture has the nearest and counts the rest", () => {
  const chain = Array.from({ length: 1000 }, (_, n) => plugin(`p${n}`, n > 0 && { requires: { [`p${n - 1}`]: "*" } }));
  const picture = pictureOf(graphOf(chain, []), "p500");
  expect([namesIn(picture).join(), picture.omitted]).toEqual(["p497,p498,p499,p500,p501,p502,p503", 993]);
});
