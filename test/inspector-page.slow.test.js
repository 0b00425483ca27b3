import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { hook, param, typed } from "mortise";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { inspected } from "./inspector-support.js";
import { copyOfApp } from "./notes.js";
import { contractOf, repo, write } from "./support.js";

const PATIENCE = 30_000;
const SLOW = { timeout: 4 * PATIENCE };

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));
const executablePath =
  process.env.CHROMIUM_PATH || ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);
const inBrowser = test.skipIf(!executablePath);

let browser;
afterAll(() => browser?.close());

/** `complaints` collects script errors, breaches of the page's policy, and requests to any other server. */
async function open(url, options) {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  browser ??= await chromium.launch({ executablePath, args });
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  page.setDefaultTimeout(PATIENCE);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) => new URL(request.url()).origin === new URL(url).origin || complaints.push(request.url()),
  );
  await page.goto(url);
  const main = page.getByRole("main");
  const choose = (list, name) =>
    page.getByRole("navigation", { name: list }).getByRole("link", { name }).first().click();
  return { page, main, choose, complaints };
}

/** Runs `mortise dev --ui` on a copy of the reference application. */
async function notes() {
  const app = copyOfApp();
  const child = spawn(process.execPath, [join(repo, "dist/cli.js"), "dev", "--ui"], { cwd: app });
  const ended = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  let output = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (output += text));
  const [, url] = await vi.waitFor(() => /Inspector: (\S+)\n/.exec(output) ?? expect.fail(output), PATIENCE);
  return { app, url, child, ended };
}

const refusalOf = async (main, label) => {
  const input = main.getByLabel(label, { exact: true }).and(main.locator("[aria-invalid=true]"));
  return input.evaluate((element) => element.nextElementSibling.textContent);
};

inBrowser("finds the plugin that changed a page, follows its edit, and changes a setting", SLOW, async () => {
  const { app, url, child, ended } = await notes();
  const { page, main, choose, complaints } = await open(url);
  const note = { file: "a.md", path: "a.html", title: "A", data: {}, text: "# A\n## B\n## C\n### D", html: "" };
  const added = (text) => main.locator(".line.added", { hasText: text });
  async function decorate() {
    await page.goto(`${url}#/calls/new/decorate`);
    await main.getByLabel("html").fill("<h1>A</h1>");
    await main.getByLabel("page").fill(JSON.stringify(note));
    await main.getByRole("button", { name: "Call decorate" }).click();
    await main.getByRole("heading", { name: "What reading-time did" }).waitFor();
  }

  await decorate();
  await added("1 min read").waitFor();
  await page.getByRole("link", { name: /decorate a\.md.*changed by reading-time, toc/ }).waitFor();
  await choose("Steps", /^toc/);
  await added('href="#d"').waitFor();

  const source = readFileSync(join(app, "plugins/reading-time.cjs"), "utf8");
  write(app, { "plugins/reading-time.cjs": source.replace("min read", "minute") });
  await page.getByRole("banner").getByText("reading-time reloaded").waitFor();
  await decorate();
  await added("1 minute").waitFor();

  await choose("Steps", /^toc/);
  await main.getByRole("heading", { name: "What toc did" }).waitFor();
  await main.getByRole("link", { name: "Open the plugin" }).click();
  await main.getByLabel("depth").fill("2");
  await page.keyboard.press("Enter");
  await page.getByRole("banner").getByText("toc reloaded").waitFor();
  await page.reload();
  expect(await main.getByLabel("depth").inputValue()).toBe("2");
  await main.getByLabel("depth").fill("9");
  await main.getByRole("button", { name: "Save and reload" }).click();
  expect(await refusalOf(main, "depth")).toBe("Too big: expected number to be <=6");

  await decorate();
  await choose("Steps", /^toc/);
  expect(await added('href="#c"').textContent()).not.toContain('href="#d"');

  write(app, { "plugins/reading-time.cjs": "const x = ;" });
  await page.getByRole("banner").getByText("reading-time failed").click();
  await main.getByRole("alert").getByText("const x = ;").waitFor();
  await main.getByRole("button", { name: "Disable" }).click();
  await main.getByRole("button", { name: "Enable" }).waitFor();
  expect(complaints).toEqual([]);

  child.stdin.end("exit\n");
  expect(await ended).toEqual([0, null]);
  await page.getByText("Disconnected").waitFor();
});

const contract = contractOf({ h: hook.waterfall({ params: [param("text", typed())], onError: "skip" }) });

inBrowser("shows markup as text, and keeps a secret that was not retyped", SLOW, async () => {
  const markup = '<img src="x" onerror="document.title=1">';
  const config = z.object({ title: z.string().describe(markup), token: z.string() });
  const fail = () => {
    throw new Error(markup);
  };
  const plugins = [
    { name: "a", config, hooks: { h: () => markup } },
    { name: "b", hooks: { h: fail } },
  ];
  const { host, inspector } = await inspected({
    contract,
    plugins,
    config: { a: { title: markup, token: "zq7-hush" } },
  });
  const { page, main, choose, complaints } = await open(`${inspector.url}#/calls`);
  const isText = async () => {
    await main.getByText(markup).first().waitFor();
    expect(await page.locator("img").count()).toBe(0);
  };
  await page.getByText("No calls yet").waitFor();
  host.hooks.h.call("x");
  await choose("All calls", /failed in b/);
  await isText();

  await page.goto(`${inspector.url}#/plugins/a`);
  await main.getByLabel("title").fill("new");
  await isText();
  expect(await main.getByLabel("token").inputValue()).toBe("");
  await main.getByRole("button", { name: "Save and reload" }).click();
  await main.getByText("Saved").waitFor();
  expect(host.settings("a")).toEqual({ title: "new", token: "zq7-hush" });
  expect(complaints).toEqual([]);
});

inBrowser("works from the keyboard among 1,000 plugins, and draws only part of a huge difference", SLOW, async () => {
  const reverse = (text) => text.split("\n").reverse().join("\n");
  const plugins = Array.from({ length: 1000 }, (_, n) => ({
    name: `p${n}`,
    hooks: { h: n === 998 ? reverse : () => {} },
  }));
  const { host, inspector } = await inspected({ contract, plugins });
  host.hooks.h.call(Array.from({ length: 200_000 }, (_, n) => n).join("\n"));
  const { page, main, complaints } = await open(inspector.url, { colorScheme: "dark" });
  const heading = (name) => main.getByRole("heading", { name, exact: true }).waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await heading("Plugins");
  await press("/", "p", "9", "9");
  await page.getByText("11 of 1,000 plugins").waitFor();
  await press("ArrowDown", "ArrowDown");
  await heading("p990");
  await press("3");
  await page.getByText("changed by p998").waitFor();
  await press("/", "ArrowDown");
  await heading("What p998 did");
  await main.getByText("Too many changes to match up").waitFor();
  expect(await main.locator(".line").count()).toBeLessThan(300);

  const background = () => page.locator("body").evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
  expect(await background()).toBe("rgb(16, 17, 22)");
  await page.getByRole("button", { name: "Switch to the light theme" }).press("Enter");
  await expect.poll(background).toBe("rgb(247, 247, 249)");
  expect(complaints).toEqual([]);
});
