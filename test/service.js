/** Runs the service in host/service, or a copy of it, in a process of its own. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { install } from "./installed.js";
import { folder, repo } from "./support.js";

export const ADMIN = "admin-token";
export const SOURCE = join(repo, "host/service");
const JITI = join(repo, "node_modules/jiti/lib/jiti-cli.mjs");

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** Copies the service as a user would: without its tests, its data or what is installed. */
export function copyService(root) {
  const filter = (path) => !/(node_modules|data|package\.json|_support\.js|\.test\.js)$/.test(path);
  cpSync(SOURCE, root, { recursive: true, filter });
  return root;
}

/** Installs what the service needs into a project, and more packages, in the versions that this checkout has. */
export function installTools(root, ...more) {
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(repo, "node_modules", name, "package.json"), "utf8")).version;
  return install(root, ...["fastify", "jiti", "pino", "zod", ...more].map((name) => `${name}@${versionOf(name)}`));
}

/** A copy that uses this checkout's packages, with more files. */
export function linkedCopy(files) {
  const root = copyService(folder({ "package.json": { type: "module" }, ...files }));
  symlinkSync(join(SOURCE, "node_modules"), join(root, "node_modules"));
  return root;
}

/** `output` fills as it runs. */
export function launch({ cwd = SOURCE, command = [process.execPath, JITI, "main.ts"], env } = {}) {
  const settings = { PORT: "0", ADMIN_TOKEN: ADMIN, STORE: "memory", DATA_DIR: folder(), ...env };
  const child = spawn(command[0], command.slice(1), { cwd, env: { ...process.env, ...settings } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "exit").then(() => child.stdout.closed || once(child.stdout, "close"));
  const result = ended.then(() => ({ ...output, code: child.exitCode }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await result;
  });
  return { child, output, ended: result, data: settings.DATA_DIR };
}

const linesOf = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Resolves once it listens. */
export async function serve(options) {
  const { child, output, ended, data } = launch(options);
  const died = ended.then(({ stderr }) => Promise.reject(new Error(`the service has ended\n${stderr}`)));
  const url = await Promise.race([died, eventually(() => /listening at ([^"]+)/.exec(output.stdout)[1])]);

  /** `line` is such as "GET /items". A `body` that is not a string is sent as JSON. */
  async function send(line, { token = ADMIN, body, headers, signal } = {}) {
    const [method, path] = line.split(" ");
    const response = await fetch(url + path, {
      method,
      signal,
      headers: { ...headers, ...(token !== null && { authorization: `Bearer ${token}` }) },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const reply = { status: response.status, headers: Object.fromEntries(response.headers) };
    return { ...reply, body: text === "" ? undefined : JSON.parse(text) };
  }

  return {
    ...{ child, output, ended, data, url, send },
    admin: (action, plugin, body) => send(`POST /admin/plugins/${plugin}/${action}`, { body }),
    log: () => linesOf(output.stdout),
    audit: (file = "audit.log") => linesOf(readFileSync(join(data, file), "utf8")),
    stop: () => (child.kill("SIGTERM"), ended),
  };
}
