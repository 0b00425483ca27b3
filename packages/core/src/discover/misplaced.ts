/** Looks for what was meant as a plugin's entry, in a folder that has none. */
import { readdirSync } from "node:fs";
import { sep } from "node:path";
import { EXTENSIONS, isScript, isSkippedName } from "./names.ts";
import { child, lookAt } from "./site.ts";

const DEEPEST = 3;
const MOST_ITEMS = 50;
const MOST_SHOWN = 3;
/** Where a plugin keeps its own code. An entry there wants naming, not moving. */
const OWN_FOLDER = /^(?:src|source|lib|dist|build|out)$/;
const ENTRIES = EXTENSIONS.map((extension) => `index${extension}`);

function namesIn(dir: string): string[] {
  try {
    const names = readdirSync(dir).filter((name) => !isSkippedName(name));
    return names.sort().slice(0, MOST_ITEMS);
  } catch {
    return [];
  }
}

const foldersIn = (dir: string): string[] => namesIn(dir).filter((name) => lookAt(child(dir, name))?.isDirectory());
const fileIn = (dir: string, names: string[]): string | undefined => names.find((name) => lookAt(child(dir, name)));
const shown = (path: string): string => path.replaceAll(sep, "/");

/** The folders below `dir` that look like plugins. It goes deeper only through a folder that stands alone. */
function pluginsIn(dir: string, depth: number): string[] {
  const folders = foldersIn(dir);
  const found = folders.filter((name) => fileIn(child(dir, name), ["package.json", ...ENTRIES]));
  const [only, second] = folders;
  if (found.length > 0 || only === undefined || second !== undefined || depth === DEEPEST) return found;
  return pluginsIn(child(dir, only), depth + 1).map((name) => child(only, name));
}

/** A hint that names it, if there is a likely one. */
export function misplacedEntry(dir: string): string | undefined {
  const nameIt = (path: string): string =>
    `if ${path} is the entry, name it in package.json: "exports": ${JSON.stringify(`./${path}`)}`;
  const folders = pluginsIn(dir, 1);
  for (const folder of folders.filter((name) => OWN_FOLDER.test(name))) {
    const entry = fileIn(child(dir, folder), ENTRIES);
    if (entry) return nameIt(`${folder}/${entry}`);
  }
  const scripts = namesIn(dir).filter((name) => isScript(name) && lookAt(child(dir, name))?.isFile());
  const script = scripts.length === 1 ? scripts[0] : scripts.find((name) => /^(?:index|main|plugin)\./i.test(name));
  if (script !== undefined && (folders.length === 0 || !script.includes(".config."))) return nameIt(script);
  if (folders.length === 0) return undefined;
  const list = folders.slice(0, MOST_SHOWN).map((folder) => `${shown(folder)}/`);
  if (folders.length === 1)
    return `the plugin seems to be in ${list[0]}, too deep; move what that folder holds up here`;
  const more = folders.length > MOST_SHOWN ? ", …" : "";
  return `it seems to hold plugins (${list.join(", ")}${more}); move them up beside it, or add it to \`dirs\``;
}
