import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { copyOfApp, launch } from "./notes.js";
import { write } from "./support.js";

const PATIENCE = 60_000;

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));
const executablePath =
  process.env.CHROMIUM_PATH || ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);

/** Serves a copy of the application with these files, and opens a.html in a browser. */
async function open(skip, files, pageOptions) {
  if (!executablePath) skip("no browser was found; put chromium on PATH, or set CHROMIUM_PATH");
  const app = copyOfApp();
  write(app, files);
  const dev = launch("dev", { app, typedIn: app, args: ["notes", "--port", "0"] });
  const served = () => /http:\/\/127\.0\.0\.1:\d+\//.exec(dev.result.stdout) ?? expect.fail(dev.result.stderr);
  const [url] = await vi.waitFor(served, PATIENCE);

  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(pageOptions);
  page.setDefaultTimeout(PATIENCE);
  await page.goto(`${url}a.html`);
  return { app, dev, page };
}

test("the open page follows notes and plugins", { timeout: 4 * PATIENCE }, async ({ skip }) => {
  const { app, dev, page } = await open(skip, { "notes/a.md": "first" });
  const shows = (text) => page.getByRole("main").getByText(text, { exact: true }).waitFor();
  const plugin = (code) => write(app, { "plugins/sign/index.ts": `export const hooks = { ${code} };` });
  await shows("first");

  write(app, { "notes/a.md": "second" });
  await shows("second");
  write(app, { "notes/new/b.md": "# Added" });
  await page.getByRole("navigation", { name: "Pages" }).getByText("Added").waitFor();

  // On `render`, so that the cache would hide these changes if it were not reset.
  plugin("render: (text: string) => `<p>${text} one</p>`");
  await shows("second one");
  plugin("render: (");
  await page.getByRole("alert").getByText("IMPORT_FAILED").waitFor();
  await shows("second one");
  plugin("render: (text: string) => `<p>${text} two</p>`");
  await shows("second two");
  expect(await page.getByRole("alert").count()).toBe(0);
  rmSync(join(app, "plugins/sign"), { recursive: true });
  await shows("second");

  const style = "plugins/theme/style.ts";
  write(app, { [style]: readFileSync(join(app, style), "utf8").replace("`\n", "`main { display: none }\n") });
  await page.locator("main:not(:visible)").waitFor({ state: "attached" });

  dev.child.kill("SIGINT");
  expect((await dev.ended).code).toBe(0);
});

test("a page fits a phone, in dark colours if asked", { timeout: 2 * PATIENCE }, async ({ skip }) => {
  const long = "w".repeat(200);
  const files = {
    "notes/a.md": `# ${long}\n\n    ${long}\n\n|${long}|\n|-|\n\n![wide](wide%231.svg)`,
    "notes/wide#1.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="10"/>',
    "notes/b #2.md": "# Other",
  };
  const { page } = await open(skip, files, { viewport: { width: 360, height: 640 }, colorScheme: "dark" });
  expect(await page.locator("html").evaluate((html) => html.scrollWidth)).toBe(360);
  expect(await page.getByAltText("wide").evaluate((image) => image.naturalWidth)).toBe(2000);
  const paper = await page.locator("body").evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
  expect(Math.max(...paper.match(/\d+/g))).toBeLessThan(64);

  const menu = page.getByRole("navigation", { name: "Pages" });
  await menu.getByText("Pages").click();
  await menu.getByText("Other").click();
  await page.getByRole("heading", { name: "Other" }).waitFor();
});
