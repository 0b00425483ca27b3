/** Runs the reference application as `npm start` and `npm run dev` do, once they have set up. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { folder, repo } from "./support.js";

/** A copy of the application whose plugins a test may change. */
export function copyOfApp() {
  const app = folder();
  for (const name of ["host", "plugins", "mortise.config.ts", "package.json"]) {
    cpSync(join(repo, name), join(app, name), { recursive: true });
  }
  for (const name of ["node_modules", "dist"]) symlinkSync(join(repo, name), join(app, name));
  return app;
}

/** Starts host/`script`.ts as if the command were typed in `typedIn`. `result` fills as it runs. */
export function launch(script, { app = repo, typedIn, args }) {
  const command = [join(repo, "node_modules/jiti/lib/jiti-cli.mjs"), `host/${script}.ts`, ...args];
  const child = spawn(process.execPath, command, { cwd: app, env: { ...process.env, INIT_CWD: typedIn } });
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (result[name] += text));
  const ended = once(child, "close").then(([code]) => ({ ...result, code }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  return { child, result, ended };
}
