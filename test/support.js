import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { defineContract } from "@mortise/sdk";
import { onTestFinished } from "vitest";

export const repo = resolve(fileURLToPath(import.meta.url), "../..");

/** Writes `{ path: text, bytes or JSON value }` under `root`. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
}

/** A temporary folder that holds `files` until the test ends. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "mortise-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  write(root, files);
  return root;
}

const logs = new WeakMap();

/** A host that is closed when the test ends. Without a `root` it searches no folder. */
export async function start(options = {}) {
  const { createHost } = await import("@mortise/core");
  const lines = [];
  const logger = Object.fromEntries(
    ["debug", "info", "warn", "error"].map((level) => [level, (message) => lines.push({ level, message })]),
  );
  const host = await createHost({ packages: false, logger, ...(options.root ? {} : { dirs: [] }), ...options });
  logs.set(host, lines);
  onTestFinished(() => host.close());
  return host;
}

export const logsOf = (host) => logs.get(host);

/** The plugin of the next such event, optionally for one name only. */
export function nextEvent(host, event, name) {
  return new Promise((done) => {
    const off = host.on(event, (plugin) => {
      if (name !== undefined && plugin.name !== name) return;
      off();
      done(plugin);
    });
  });
}

/** A contract with these hooks. */
export const contractOf = (hooks) => defineContract({ name: "app", version: "1.0.0", hooks });

/** A promise with its `resolve`, to hold a handler or a setup at a chosen point. */
export function latch() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}

/** The error that a function throws, or that its promise rejects with. */
export async function failureOf(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

export const statusesOf = (host) => Object.fromEntries(host.plugins().map(({ name, status }) => [name, status]));
export const pluginOf = (host, name) => host.plugins().find((plugin) => plugin.name === name);
