/** Projects outside the checkout that have Mortise installed from its tarball, as a user's would. */
import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { folder as newFolder, repo } from "./support.js";

// `npm test` describes this checkout in variables that would mislead an npm run elsewhere.
const inherited = /^(npm_(package|lifecycle)_.*|npm_config_(local_prefix|loglevel)|INIT_CWD|NODE_PATH)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a program and gives `{ stdout, stderr }`. Rejects, with all its output, when the program fails. */
export async function run(cwd, program, ...args) {
  try {
    return await promisify(execFile)(program, args, { cwd, env });
  } catch (error) {
    error.message += error.stdout ?? "";
    throw error;
  }
}

/** Packs the package in a folder, and gives the tarball's path. */
export async function pack(folder) {
  const destination = newFolder();
  const { stdout } = await run(folder, "npm", "pack", "--json", "--pack-destination", destination);
  return join(destination, JSON.parse(stdout)[0].filename);
}

/** Installs tarballs into a project. */
export function install(root, ...tarballs) {
  return run(root, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...tarballs);
}

/** Packs a copy without `prepare`, which would rebuild dist/ under the other tests. */
export function packMortise() {
  const copy = newFolder();
  const manifest = JSON.parse(readFileSync(join(repo, "package.json"), "utf8"));
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  for (const name of [...manifest.files, "README.md", "LICENSE"]) {
    if (existsSync(join(repo, name))) cpSync(join(repo, name), join(copy, name), { recursive: true });
  }
  return pack(copy);
}

/** Gives the path of a project that holds only Mortise. Call it inside a test; the project is removed afterwards. */
export async function installedProject(manifest = { name: "app", private: true, type: "module" }) {
  const root = newFolder();
  writeFileSync(join(root, "package.json"), JSON.stringify(manifest));
  await install(root, await packMortise());
  return root;
}
