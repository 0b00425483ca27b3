import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { defineContract, hook, param, typed } from "mortise";
import { z } from "zod";
import { folder, logsOf, pluginOf, repo, start } from "./support.js";

const value = [param("value", typed())];

export const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    ask: hook.first({ async: true, params: value }),
    timed: hook.first({ async: true, params: value, timeout: 1000 }),
    other: hook.first({ async: true, params: value }),
    text: hook.waterfall({ async: true, params: [param("text", z.string()), param("extra", typed())] }),
    gather: hook.collect({ async: true, params: value, onError: "skip" }),
    ready: hook.event({ async: true, params: value, replay: true }),
    again: hook.loop({ async: true }),
    sync: hook.first({ params: value }),
  },
});

/** The files of a plugin `p` whose default export has these members. */
export const plugin = (members, head = "") => ({ "plugins/p/index.mjs": `${head}\nexport default {\n${members} };` });

/** An import that works from a temporary folder. */
export const importOf = (names, name) =>
  `import ${names} from ${JSON.stringify(pathToFileURL(join(repo, "node_modules", name)).href)};`;

export const ZOD = importOf("{ z }", "zod/index.js");
export const SDK = `import { hook, param, typed } from "mortise";`;

/** A host in which `p` is isolated. */
export async function isolated(files, options = {}) {
  const root = folder(files);
  return { root, host: await start({ contract, root, isolate: ["p"], ...options }) };
}

export const infoOf = (host, name = "p") => pluginOf(host, name);

export const messagesOf = (host) => logsOf(host).map(({ message }) => message);

export { failureOf } from "./support.js";

/** The start of a program that uses the built package. */
export const IMPORT_MORTISE = `import { createHost, defineContract, hook, param, typed } from ${JSON.stringify(
  pathToFileURL(join(repo, "dist/index.js")).href,
)};`;

export function runNode(cwd, args) {
  return new Promise((done) => {
    execFile(process.execPath, args, { cwd, timeout: 50_000, killSignal: "SIGKILL" }, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}
