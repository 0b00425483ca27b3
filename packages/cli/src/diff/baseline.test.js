import { expect, test } from "vitest";
import { parseBaseline } from "./baseline.ts";

/** As the first release describes a contract. */
const description = {
  name: "app",
  version: "1.0.0",
  hooks: [
    {
      ...{
        name: "price",
        kind: "event",
        signature: '(unit: "€") => void',
        async: false,
        parallel: false,
        replay: false,
      },
      ...{ onError: "throw", hasDefault: false, handlers: [], lazy: [] },
      params: [{ name: "unit", optional: false, type: '"€"', schema: { type: "string", const: "€" } }],
    },
  ],
};
const text = `${JSON.stringify(description, undefined, 2)}\n`;
const windows = text.replaceAll("\n", "\r\n");
const parse = (content) => parseBaseline(Buffer.from(content), "old.json");

test.each([
  ["on one line", JSON.stringify(description)],
  ["with a byte-order mark", `\ufeff${text}`],
  ["with CR", `> x\r${text.replaceAll("\n", "\r")}`],
  ["by PowerShell", Buffer.from(`\ufeff\r\n> app@1.0.0 describe\r\n${windows}`, "utf16le")],
  ["as UTF-16BE with no mark", Buffer.from(text, "utf16le").swap16()],
  ["as Windows-1252", Buffer.from(`${windows.replaceAll("€", "\x80")}\x1a`, "latin1")],
  ["by yarn, in colour", `\x1b[1myarn run v1\x1b[22m\n$ mortise describe --json\n\x1b[2K${text}Done in 0.4s.\n`],
  ["among log lines", `[p] opened {\n{"level":30}\n{ "cut\n${text}{"level":30}\n`],
  ["twice", text + text],
])("a description saved %s", (_, content) => expect(parse(content)).toEqual(description));

test.each([
  ["\n", "it is empty"],
  ["price(unit)\n", "it holds no JSON object"],
  ['{ "name": "app" }', 'has no "hooks"'],
  [`\n${text.slice(0, -30)}`, "starts on line 2 is not valid: it is cut short"],
  [text.replace('"app",', '"app",,'), "starts on line 1 is not valid"],
  [text + text.replace("1.0.0", "1.1.0"), "it holds 2 of them"],
  [text.replace('"optional": false,', ""), "hooks[0].params[0].optional is missing"],
  [text.replace('"lazy": []', '"lazy": 1'), "hooks[0].lazy is not a list"],
  [text.replace('"throw"', '"THROW"'), "hooks[0].onError is not one of throw, skip"],
  ["PK\x03\x04\0\0", "not UTF-8 or UTF-16"],
])("a file that is none is refused: %#", (content, reason) => expect(() => parse(content)).toThrow(reason));
