import { PassThrough } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hook, MortiseError, param, typed } from "@mortise/core";
import { readRows } from "./index.ts";

const taking = (schemas) => hook.first({ params: Object.entries(schemas).map((entry) => param(...entry)) });
const add = taking({ a: z.number(), b: z.number() });
const price = taking({ itemName: z.string(), cost: z.number() });
const pair = taking({ text: z.string(), file: z.string() });
const greet = taking({ name: z.string(), greeting: z.string().optional() });
const word = taking({ name: z.string() });
const sum = taking({ values: z.array(z.number()) });
const untyped = taking({ a: typed(), b: typed() });

async function* chunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const brief = ({ line, args, error }) => args ?? `${line}: ${error.problems[0].message}`;

async function collect(definition, name, content, size = 65536) {
  const rows = [];
  for await (const row of readRows("f", definition, { name, stream: chunks(Buffer.from(content), size) }))
    rows.push(row);
  return rows;
}

/** Reads it whole and byte by byte, which must agree. */
async function read(definition, name, content) {
  const rows = (await collect(definition, name, content)).map(brief);
  expect((await collect(definition, name, content, 1)).map(brief)).toEqual(rows);
  return rows;
}

const bad = (line, pattern) => expect.stringMatching(new RegExp(`^${line}: .*${pattern}`));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([
  ["a.txt", '"Café €" 1.5\nTea -2\n'],
  ["a.txt", '# prices\ncost itemName\n1.5 "Café €"\n-2 Tea\n'],
  ["a.txt", 'cost=1.5 itemName="Café €"\nTea cost=-2\n'],
  ["a.txt", "Café €\t1.5\nTea\t-2\n"],
  ["a.csv", "Café €,1.5\nTea,-2\n"],
  ["a.csv", '"COST","Item Name"\n"1.5","Café €"\n"-2","Tea"\n'],
  ["a.csv", "Price list,,\n,,\nitem_name, cost,\nCafé €, 1.5,\n,,\nTea, -2,\n"],
  ["a.csv", ",cost,note,itemName\n0,1.5,new,Café €\n1,-2,,Tea\n"],
  ["a.csv", "Café €;1,5\nTea;-2\n"],
  ["a.csv", 'Café €,"1,5"\nTea,-2\n'],
  ["a.csv", "sep=;\nitemName;cost\nCafé €;1,500\nTea;-2\n"],
  ["a.csv", "itemName,cost\nCafé €,1.5\nitemName,cost\nTea,-2\n"],
  ["a.tsv", 'Prices\ncost\titemName\n1,5\t"Café €"\n-2\tTea\n'],
  ["a.json", '[\n  ["Café €", 1.5],\n  {"Cost": -2, "itemName": "Tea"}\n]\n'],
  ["a.json", '[["cost","itemName"],[1.5,"Café €"],["-2","Tea"]]\n'],
  ["a.json", '{\n"itemName": "Café €",\n"cost": 1.5\n}\n{\n"itemName": "Tea",\n"cost": -2\n}\n'],
  ["a.jsonl", '["Café €", 1.5]\n{"cost": -2, "itemName": "Tea"}\n'],
])("%s %j", (name, text) => {
  test.each([
    ["as it is", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with no final line end", text.trimEnd()],
    ["with blank lines", `\n${text.replaceAll("\n", "\n \n")}`],
    ["as UTF-16", utf16(`\ufeff${text}`)],
    ["as UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["as UTF-16 with no mark", utf16(text)],
    ["as Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
  ])("%s", async (_, content) => {
    const clean = [
      ["Café €", 1.5],
      ["Tea", -2],
    ];
    expect(await read(price, name, content)).toEqual(clean);
    expect(await read(price, "stdin", content)).toEqual(clean);
  });
});

// prettier-ignore
test.each([
  [add, "a.txt", "", []],
  [add, "a.json", "[]", []],
  [add, "a.csv", "a,b\n", []],
  [add, "a.json", "[1, 2]", [[1, 2]]],
  [add, "a.txt", "Sums of a and b\nb a\n1 2\n", [[2, 1]]],
  [add, "a.txt", "1,5 2\n1,250 3\n", [[1.5, 2], [1.25, 3]]],
  [add, "a.csv", "1.234,5;1 000 000\n", [[1234.5, 1e6]]],
  [add, "a.csv", '"1,234.5",1.500\n', [[1234.5, 1.5]]],
  [add, "a.csv", "1.5;1.250\n", [[1.5, 1.25]]],
  [add, "a.csv", "1,5;1.250\n2;3\n", [bad(1, "1.25 or 1250"), [2, 3]]],
  [add, "a.csv", '3,"1,234.75"\n"1,200",12.50\n', [[3, 1234.75], [1200, 12.5]]],
  [add, "a.csv", "1.200;1.234,75\n-1.200;1,200\n", [[1200, 1234.75], [-1200, 1.2]]],
  [add, "a.csv", "2.500.000,1.200\n", [[2500000, 1200]]],
  [add, "a.csv", "2,500,000;1,200\n", [[2500000, 1200]]],
  [add, "a.csv", "1,234.75;1,5\n1,200;2\n", [[1234.75, 1.5], bad(2, "1.2 or 1200")]],
  [add, "a.csv", "1,234,567;1.234.567\n1,200;2\n", [[1234567, 1234567], bad(2, "1.2 or 1200")]],
  [price, "a.csv", '"1,234.75",2\nTea,"1,200"\n', [["1,234.75", 2], bad(2, "1.2 or 1200")]],
  [price, "a.csv", "192.168.100.200,1.200\n", [["192.168.100.200", 1.2]]],
  [pair, "a.csv", '"a\rb\nc\r\nd",x\r\n"\r\n",y\r', [["a\rb\nc\r\nd", "x"], ["\r\n", "y"]]],
  [add, "a.csv", '"1,500",2\n2,3\n', [bad(1, "1.5 or 1500"), [2, 3]]],
  [add, "a.csv", "x,1\n1\n1,2,3\n1,\n4,5\n", [bad(1, '"a"'), bad(2, '"b" is missing'), bad(3, "too many"), bad(4, "empty"), [4, 5]]],
  [add, "a.csv", "a,b\n1,5,2\n3,4\n", [bad(2, "3 values"), [3, 4]]],
  [add, "a.csv", '1,"2\n3,4\n5,"6"\n', [bad(1, "not closed"), [3, 4], [5, 6]]],
  [add, "a.csv", '1,"2\n3,4\n', [bad(1, "not closed"), [3, 4]]],
  [add, "a.txt", '1 "2\n3 4\n', [bad(1, "not closed"), [3, 4]]],
  [add, "a.jsonl", '[1,\n[1,2]\n{"a":1,"c":2}\n{"a":1,"a":2,"b":3}\n', [bad(1, "JSON"), [1, 2], bad(3, '"c"'), bad(4, "twice")]],
  [add, "a.json", '[\n[1,2],\n[9007199254740993,1],\n[1,oops],\n[3,4]]', [[1, 2], bad(3, "lose digits"), bad(4, "JSON"), [3, 4]]],
  [pair, "a.csv", '"one\r\n\r\n""two""",a.md\n5" nail," b "\nx\n', [['one\r\n\r\n"two"', "a.md"], ['5" nail', " b "], bad(5, "missing")]],
  [pair, "a.tsv", '\t"a"\n"b"\t\n', [["", "a"], ["b", ""]]],
  [pair, "a.csv", "text,a.md\n007,1e3\n", [["text", "a.md"], ["007", "1e3"]]],
  [pair, "a.txt", "My pages\n\nfile text\na.md hi\n", [["hi", "a.md"]]],
  [pair, "a.txt", "a,b c\n#fff d\n", [["a,b", "c"], ["#fff", "d"]]],
  [greet, "a.csv", "Ada,\nBob,Hi\nCy\n", [["Ada"], ["Bob", "Hi"], ["Cy"]]],
  [word, "a.csv", "name\nAda Lovelace\nname\na;b\n", [["Ada Lovelace"], ["name"], ["a;b"]]],
  [word, "a.txt", "hello world\nsome text\nmore words\n", [bad(1, "too many"), bad(2, "too many"), bad(3, "too many")]],
  [word, "a.csv", "Staff,\nid,name\n7,Ada\n", [["Ada"]]],
  [price, "a.txt", "id cost itemName\n7 2 Tea\n", [["Tea", 2]]],
  [pair, "a.csv", "text,file\nhi,a.md\nFile,Text\nb.md,yo\n", [["hi", "a.md"], ["yo", "b.md"]]],
  [price, "a.csv", "id,itemName,cost\n1,Tea,2\ncost,id,itemName\n3,2,Jam\n", [["Tea", 2], ["Jam", 3]]],
  [pair, "a.csv", "text,file\ntext,notes\n", [["text", "notes"]]],
  [price, "a.csv", "1.1;1.200\n1.2;300\n", [bad(1, "1.2 or 1200"), ["1.2", 300]]],
  [price, "a.csv", "No;itemName;cost\n1.1;Tea;1.200\n", [bad(2, "1.2 or 1200")]],
  [taking({ n: z.number() }), "a.csv", "n\n1,5\n2\n-1.234,5\n", [[1.5], [2], [-1234.5]]],
  [taking({ n: z.number() }), "a.csv", "n\n1,200\n", [bad(2, "1.2 or 1200")]],
  [word, "a.json", '["Ada", "Bob"]', [["Ada"], ["Bob"]]],
  [sum, "a.json", "[1, 2]", [[[1, 2]]]],
  [sum, "a.json", "[[1, 2], [3]]", [[[1, 2]], [[3]]]],
  [sum, "a.jsonl", '[[1, 2]]\n[3]\n{"values": [4]}', [[[1, 2]], [[3]], [[4]]]],
  [sum, "a.txt", "[1, 2]\n[3]\n", [[[1, 2]], [[3]]]],
  [untyped, "a.csv", "1,5;007\nTRUE;x\n", [[1.5, "007"], [true, "x"]]],
  [untyped, "a.txt", '"10" {"k": 1}\n', [["10", { k: 1 }]]],
  [taking({ id: z.bigint() }), "a.jsonl", '{"id": 9007199254740993}', [[9007199254740993n]]],
  [word, "a.txt", Buffer.from("\xc3\xa9\n\xe9\nx\0\ny\n", "latin1"), [["é"], bad(2, "mixes"), bad(3, "binary"), ["y"]]],
  [word, "a.txt", Buffer.from("\xeb\xc3\xa4\n", "latin1"), [bad(1, "mixes")]],
  [word, "a.txt", Buffer.from("\xcf\xf0\xe8\xe2\xe5\xf2\nx\n\xe4\xe0\n", "latin1"), [bad(1, "neither"), ["x"], bad(3, "neither")]],
  [word, "a.txt", Buffer.from("\x83\x49\x83\x48\n", "latin1"), [bad(1, "neither")]],
  [word, "a.csv", Buffer.from("ação\npäättää\nþýðing\n«été»\n", "latin1"), [["ação"], ["päättää"], ["þýðing"], ["«été»"]]],
])("reads case %#", async (definition, name, content, expected) => {
  expect(await read(definition, name, content)).toEqual(expected);
});

test.each([
  ["two separators", pair, "a.csv", "a;b,c\n", /commas or by semicolons/],
  ["a title that could be a row", pair, "a.txt", "My pages\ntext file\nhi a.md\n", /a title or a row/],
  ["rows above a header", add, "a.csv", "1,2\nb,a\n3,4\n", /a title or a row/],
  ["rows in the order of a header below", price, "a.csv", "1,Tea\ncost,itemName\n2,Jam\n", /a title or a row/],
  ["a header of text with one wrong title", pair, "a.csv", "Text,Path\nhi,a.md\n", /"Path"[^]*put a header above/],
  ["a misspelt optional column", greet, "a.csv", "Name,Greting\nAda,Hi\n", /rename it to "greeting"/],
  ["a misspelt header", add, "a.csv", "b,aa\n1,2\n", /"aa" is not the name[^]*rename it to "a"/],
  ["a misspelt header of text", pair, "a.csv", "file,txet\na.md,hi\n", /"txet"/],
  ["a header that lacks a column", add, "a.csv", "b\n1\n", /"a" is missing/],
  ["an array that is a row and a list", untyped, "stdin", "[[1,2],[3,4]]\n", /one row, or a list/],
  ["JSON cut short", add, "a.json", "\n[[1,2],\n[3,", /a.json:2[^]*never closed/],
  ["text around JSON", add, "a.json", "// export\n[[1,2]]", /this is not JSON/],
  ["a workbook", add, "a.xlsx", "PK\x03\x04", /save the sheet as CSV/],
  ["UTF-16 cut short", add, "a.txt", utf16("\ufeff1 2").subarray(0, -1), /cut short/],
])("refuses %s", async (_, definition, name, content, reason) => {
  const error = await collect(definition, name, content).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "ARGUMENT_INVALID", file: name, message: expect.stringMatching(reason) });
});

test("a bad row's error has its place and parameter", async () => {
  const [, { error }] = await collect(add, "a.csv", "b,a\n1,2\n\nx,y\n");
  expect(error).toMatchObject({ code: "ARGUMENT_INVALID", hook: "f", file: "a.csv", line: 4 });
  expect(error.problems.map((problem) => problem.param)).toEqual(["a", "b"]);
});

test.each([
  ["text", "oops\n", "1 2\n", "3 4\n"],
  ["CSV", "x,y\n", '1,"2"\r', "\n3,4\r\n"],
  ["JSON Lines", "[1]\n", "[1,2]\n", '{"a":3,"b":4}\n'],
])("answers each line of %s before the next is sent", async (_, ...lines) => {
  const stream = new PassThrough();
  const rows = readRows("f", add, { name: "stdin", stream });
  const answers = [];
  for (const line of lines) {
    stream.write(line);
    answers.push(brief((await rows.next()).value));
  }
  expect(answers).toEqual([bad(1, ""), [1, 2], [3, 4]]);
  await rows.return();
});

test("reads no further than it must, and releases the source", async () => {
  let pulled = 0;
  let released = false;
  async function* endless() {
    try {
      for (; ; pulled++) yield Buffer.from("1,2\n".repeat(100));
    } finally {
      released = true;
    }
  }
  for await (const { line } of readRows("f", add, { name: "a.csv", stream: endless() })) if (line === 1000) break;
  expect({ pulled, released }).toEqual({ pulled: 9, released: true });
});

describe("properties", () => {
  const tokens = [
    ..."\n\n\r,,;\t |\"'[]{}:=#\\-.1209abé\0\ufeff",
    "name",
    "text",
    "file",
    "sep=",
    "null",
    "1e999",
    "2024-13-01",
  ];
  const nearlyText = fc
    .array(fc.constantFrom(...tokens), { maxLength: 60, size: "max" })
    .map((parts) => parts.join(""));

  test("any bytes give rows or a MortiseError", async () => {
    const property = fc.asyncProperty(
      fc.oneof(fc.uint8Array({ maxLength: 80 }), nearlyText, nearlyText, nearlyText.map(utf16), fc.json()),
      fc.constantFrom(add, pair, greet, word, sum, untyped, taking({})),
      fc.constantFrom("stdin", "a.txt", "a.csv", "a.tsv", "a.json", "a.jsonl"),
      fc.integer({ min: 1, max: 100 }),
      async (content, definition, name, size) => {
        const rows = await collect(definition, name, content, size).catch((error) => [{ line: 1, error }]);
        for (const { line, args, error } of rows) {
          expect(line).toBeGreaterThan(0);
          if (!args) expect(error).toBeInstanceOf(MortiseError);
          for (const [at, { schema }] of args ? definition.params.entries() : []) {
            expect(schema["~standard"].validate(args[at]).issues).toBeUndefined();
          }
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 4000 });
  });

  test("any table that is written with a header reads back as it was", async () => {
    const cell = nearlyText.map((text) => text.replace(/[\0\r\ufeff]/g, ""));
    const property = fc.asyncProperty(
      fc.array(
        fc.tuple(
          cell,
          fc.integer().map((n) => n / 100),
        ),
      ),
      fc.constantFrom(",", ";", "\t"),
      async (rows, separator) => {
        const lines = rows.map(([text, cost]) => `"${text.replaceAll('"', '""')}"${separator}${cost}`);
        const found = await collect(price, "a.csv", [`itemName${separator}cost`, ...lines].join("\r\n"), 7);
        expect(found.map(brief)).toEqual(rows);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
