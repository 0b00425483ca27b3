import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const ID = "virtual:inspector-page";
const STYLES = ["base", "controls", "layout", "plugins", "calls"];
const LIBRARIES = ["preact", "diff"];

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFileSync(path(name), "utf8");

/**
 * Builds the page for the browser, and gives it to the server as a module of two strings. As a module, and not as files
 * beside it, it is still there when an application bundles the package. It suits both rolldown and vitest.
 */
export const inspectorPage = {
  name: "inspector-page",
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  async load(id) {
    if (id !== `\0${ID}`) return null;
    const bundle = await rolldown({ input: path("page/main.tsx"), tsconfig: path("page/tsconfig.json") });
    const { output } = await bundle.generate({ minify: true }).finally(() => bundle.close());
    const notices = LIBRARIES.map((name) => `/*! Includes ${name}.\n\n${read(`../../node_modules/${name}/LICENSE`)}*/`);
    const script = [...notices, output[0].code].join("\n");
    const style = STYLES.map((name) => read(`page/style/${name}.css`)).join("\n");
    return `export const script = ${JSON.stringify(script)};\nexport const style = ${JSON.stringify(style)};`;
  },
};
