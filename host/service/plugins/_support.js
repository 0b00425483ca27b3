/** For the plugins' tests. The host skips a name that starts with `_`. */
import { testPlugin } from "mortise/testing";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import * as api from "../api.ts";

export const at = (name) => new URL(name, import.meta.url);

/** A host around one of these plugins, closed when the test ends. */
export async function hostWith(name, options) {
  const root = join(import.meta.dirname, "..");
  const host = await testPlugin(api.contract, at(name), { root, modules: { "./api.ts": api }, ...options });
  onTestFinished(() => host.close());
  return host;
}

/** The path of a file in a folder that is removed when the test ends. */
export function temporary(name) {
  const folder = mkdtempSync(join(tmpdir(), "items-service-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export const request = (method, path, { headers = {}, body } = {}) => ({ method, path, headers, json: () => body });
export const ada = { name: "ada", admin: false };
