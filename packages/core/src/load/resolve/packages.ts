/** From a bare specifier to a path, as Node goes. */
import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Miss } from "../module.ts";
import { attempt, builtin } from "../own.ts";
import { isFile } from "../source.ts";
import { pathAndParents } from "../territory.ts";
import { asFile, asFolder, type Endings } from "./files.ts";
import { type Package, packageAt, scopeOf } from "./scope.ts";
import { exportedAs } from "./subpaths.ts";

/** A file as it was reached, and the query and fragment of its URL. */
export interface Found {
  readonly path: string;
  readonly suffix: string;
}

export function fromUrl(relative: string, base: string): Found {
  const url = new URL(relative, pathToFileURL(base));
  return { path: fileURLToPath(url), suffix: url.search + url.hash };
}

export function findInPackage({ from, specifier, syntax }: Miss, endings: Endings): Found | undefined {
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)![0];
  const subpath = `.${specifier.slice(name.length)}`;
  const exported = ({ manifest, fields }: Package): Found | undefined => {
    const { path, suffix } = fromUrl(exportedAs(fields.exports, subpath, manifest.file, syntax), manifest.file);
    // Node implies no ending here.
    const file = isFile(path) ? path : endings.aliases[".js"] && asFile(path, endings);
    return file ? { path: file, suffix } : undefined;
  };
  if (name === "") return undefined;
  const own = scopeOf(from);
  if (own?.fields.name === name && own.fields.exports != null) return exported(own);

  for (const folder of searchPathsOf(from, syntax === "require")) {
    const home = join(folder, name);
    const exists = attempt(() => statSync(home, { throwIfNoEntry: false }))?.isDirectory() === true;
    const found = exists ? packageAt(home) : undefined;
    if (found?.fields.exports != null) return exported(found);
    const { path, suffix } =
      syntax === "import" && subpath !== "."
        ? fromUrl(subpath, join(home, "package.json"))
        : { path: resolve(home, subpath), suffix: "" };
    // To `import`, a package is a folder, and the nearest one is the only one.
    const isWhole = syntax === "import" && (exists || !endings.aliases[".js"]);
    const isFolder = specifier.endsWith("/") || (isWhole && subpath === ".");
    const file =
      (isFolder ? undefined : asFile(path, endings)) ??
      (exists ? asFolder(path.replace(/[\\/]$/, ""), endings) : undefined);
    if (file !== undefined) return { path: file, suffix };
    if (isWhole && exists) return undefined;
  }
  return undefined;
}

function* searchPathsOf(from: string, withGlobal: boolean): Generator<string> {
  for (const dir of pathAndParents(dirname(from))) {
    if (!withGlobal || basename(dir) !== "node_modules") yield join(dir, "node_modules");
  }
  // NODE_PATH and the folders in the user's home.
  if (withGlobal) yield* (builtin("node:module") as unknown as { globalPaths: string[] }).globalPaths;
}
