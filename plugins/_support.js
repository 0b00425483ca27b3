/** For the plugins' tests. The host skips a name that starts with `_`. */
import { testPlugin } from "mortise/testing";
import { onTestFinished } from "vitest";
import { contract } from "../host/contract.ts";

export const at = (name) => new URL(name, import.meta.url);

/** A host around one of these plugins, closed when the test ends. */
export async function hostWith(name, options) {
  const host = await testPlugin(contract, at(name), options);
  onTestFinished(() => host.close());
  return host;
}

export function page(fields) {
  const { file = "a.md" } = fields;
  return { file, path: file.replace(/md$/, "html"), title: "", data: {}, text: "", html: "", ...fields };
}

export const site = (pages, fields) => ({ title: "Site", dir: ".", pages: pages.map(page), assets: [], ...fields });

/** Options that add `math`, with `handler` in place of its `factorise`. */
export const factorisingWith = (handler) => ({
  plugins: [at("math"), { name: "service", requires: { math: "*" }, hooks: { "math.factorise": (n) => handler(n) } }],
});
