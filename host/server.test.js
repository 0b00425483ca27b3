import { get } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../test/support.js";
import { serve } from "./server.ts";

async function serving(errors = []) {
  const server = await serve(0);
  onTestFinished(() => server.close());
  const image = pathToFileURL(join(folder({ "a.svg": "<svg/>" }), "a.svg"));
  const files = { "index.html": "home", "sub/index.html": "sub", "50% #1.html": "odd", "a.svg": image };
  server.update(errors, new Map(Object.entries(files)));
  return server;
}

test.each([
  ["", 200, "text/html", "home"],
  ["sub/?a=1", 200, "text/html", "sub"],
  ["50%25%20%231.html", 200, "text/html", "odd"],
  ["a.svg", 200, "image/svg+xml", "<svg/>"],
  ["package.json", 404, "text/html", "No such page"],
  ["%E0%A4%A", 404, "text/html", "No such page"],
])("/%s gives %i", async (path, status, type, text) => {
  const response = await fetch((await serving()).url + path);
  expect(response.status).toBe(status);
  expect(response.headers.get("content-type")).toContain(type);
  expect(await response.text()).toContain(text);
});

test("a folder is redirected to its slash, where its relative links work", async () => {
  const { url } = await serving();
  expect((await fetch(`${url}sub`)).url).toBe(`${url}sub/`);
});

test("an error is shown as text", async () => {
  const response = await fetch((await serving(["<b>"])).url);
  expect(await response.text()).toContain("&#60;b&#62;");
});

test("a request under another site's name is refused", async () => {
  const { url } = await serving();
  const response = await new Promise((done) => get(url, { headers: { host: "example.com" } }, done));
  expect(response.resume().statusCode).toBe(403);
});

test("a port that is taken is reported", async () => {
  const { port } = new URL((await serving()).url);
  await expect(serve(Number(port))).rejects.toThrow("Choose another --port");
});
