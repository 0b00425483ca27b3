/** Argument files as people save them, through the built command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch, math, mortise, project } from "./cli-support.js";
import { repo } from "./support.js";

const shop = `
import { hook, param } from "mortise";
import { z } from "zod";
export const defines = {
  label: hook.first({
    params: [param("item", z.string()), param("cost", z.number())],
    default: (item, cost) => item + ": " + cost.toFixed(2),
  }),
};`;

const app = (files) => project({ "plugins/shop.js": shop, "plugins/math.js": math, ...files });
const call = (name, content, hook = "shop.label") =>
  mortise(app({ [name]: content }), `call ${hook} --args-file ${name}`);
const AT_MOST_A_TITLE = expect.stringMatching(/^(\S+:1: skipped this line as a title above the header\n)?$/);
const CLEAN = { code: 0, stdout: "Café €: 1.50\n007: -2.00\n", stderr: AT_MOST_A_TITLE };

test.each([
  ["words.txt", '"Café €" 1.5\n007 -2\n'],
  ["plain.csv", "Café €,1.5\n007,-2"],
  ["header.tsv", "COST\tItem\n1.5\tCafé €\n-2\t007\n"],
  ["excel-utf8.csv", "\ufeffPrice list,\r\n,\r\nItem,Cost\r\nCafé €,1.5\r\n,\r\n007,-2\r\n"],
  ["excel-german.csv", Buffer.from("item;cost\r\nCafé \x80;1,5\r\n007;-2\r\n", "latin1")],
  ["excel-unicode.txt", Buffer.from("\ufeffitem\tcost\r\nCafé €\t1.5\r\n007\t-2\r\n", "utf16le")],
  ["list.json", '[\n  { "cost": 1.5, "item": "Café €" },\n  ["007", -2]\n]'],
  ["lines.jsonl", '{ "cost": 1.5, "item": "Café €" }\n\n["007", -2]\n'],
])("%s gives the clean result, as a file and as standard input", async (name, content) => {
  expect(await call(name, content)).toEqual(CLEAN);
  expect(await mortise(app(), "call shop.label --args-file -", { input: content })).toEqual(CLEAN);
});

test("a bad row is reported with its line and parameter, and the others run", async () => {
  const { code, stdout, stderr } = await call(
    "rows.csv",
    'item,cost\n"Café €",1.5\n\nTea,free\nMilk,"1,500"\n007,-2\n',
  );
  expect({ code, stdout }).toEqual({ code: 1, stdout: CLEAN.stdout });
  expect(stderr).toMatch(/rows\.csv:4:.*"cost".*free[^]*rows\.csv:5:.*"cost".*1\.5 or 1500/);
});

test.each([
  ["typo.csv", "cost,iten\n1,Tea\n", /typo\.csv:1[^]*"iten"[^]*rename it to "item"/],
  ["book.xlsx", "PK\x03\x04", /save the sheet as CSV/],
  ["cut.json", '[["Tea", 1], ["Milk"', /never closed/],
])("%s is refused with its cause, and no row runs", async (name, content, cause) => {
  expect(await call(name, content)).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(cause) });
});

test("standard input is answered row by row, after a bad first row too", async () => {
  const { child, type, until, ended } = launch(app(), "call math.add --args-file -");
  type("one,two\n");
  await until("stderr", "stdin:1:");
  type('"10","1.5"\r\n');
  expect(await until("stdout", "\n")).toBe("11.5\n");
  child.stdin.end("1,2");
  expect(await ended).toMatchObject({ code: 1, stdout: "11.5\n3\n" });
});

test.each([
  ["big.csv", (text, cost) => `"${text}",${cost}\r\n`],
  ["big.jsonl", (item, cost) => `${JSON.stringify({ item, cost })}\n`],
])("%s streams through a heap smaller than itself", { timeout: 300_000 }, async (name, row) => {
  const rows = row("x".repeat(1000), 1).repeat(70_000) + row("last", 2);
  const root = app({ [name]: rows, "plugins/shop.js": shop.replace('item + ": " + cost.toFixed(2)', "cost") });
  const env = { NODE_OPTIONS: "--max-old-space-size=48" };
  const { code, stdout } = await mortise(root, `call shop.label --args-file ${name}`, { env });
  expect({ code, isWhole: stdout === `${"1\n".repeat(70_000)}2\n` }).toEqual({ code: 0, isWhole: true });
});

const page = readFileSync(join(repo, "docs/argument-files.md"), "utf8");
const examples = [...page.matchAll(/^`(rows\.\w+)`.*\n\n```\w*\n([^]*?)^```/gm)].map(([, ...example]) => example);

test("the files in docs/argument-files.md give what the page says", async () => {
  expect(examples).toHaveLength(4);
  for (const [name, content] of examples) {
    expect(await call(name, content, "math.add")).toEqual({ code: 0, stdout: "11.5\n11\n", stderr: AT_MOST_A_TITLE });
  }
});
