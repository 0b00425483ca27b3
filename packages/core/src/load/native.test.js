import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { fileUrl } from "./native.ts";

test("a file's URL is the one that Node gives it, whatever its name holds", () => {
  const paths = Array.from({ length: 300 }, (_, code) => resolve(`/a${String.fromCharCode(code + 1)}b/c.js`));
  expect(paths.map(fileUrl)).toEqual(paths.map((path) => pathToFileURL(path).href));
});
