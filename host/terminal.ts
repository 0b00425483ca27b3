import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isWithin, realPath } from "./files.ts";

export interface Options {
  dir: string;
  out: string;
  title: string;
  port: number;
}

const USAGE = `usage: npm start -- [folder] [--out folder] [--title text]
       npm run dev -- [folder] [--port number] [--title text]`;

/** File names can hold control characters, which a terminal would obey. */
export function print(text: string, stream: NodeJS.WritableStream = process.stdout): void {
  stream.write(`${text.replace(/[^\P{Cc}\n]/gu, "\uFFFD")}\n`);
}

/** Runs a command with the options of the command line, and reports its failure without a stack. */
export async function run(command: (options: Options) => Promise<void>): Promise<void> {
  try {
    const text = { type: "string" } as const;
    const options = { out: text, title: text, port: text, help: { type: "boolean", short: "h" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) return print(USAGE);
    if (positionals.length > 1) throw new Error(`Give one folder, in quotes if its name has spaces.\n${USAGE}`);
    await command(settle(positionals[0], values));
  } catch (error) {
    print((error as Error).message, process.stderr);
    process.exitCode = 1;
  }
}

function settle(folder: string | undefined, given: { out?: string; title?: string; port?: string }): Options {
  // npm runs a script in the package's folder, and keeps the one where the command was typed in INIT_CWD.
  const typed = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
  const project = join(import.meta.dirname, "..");
  const dir = realPath(folder === undefined ? join(project, "docs") : typed(folder));
  const out = realPath(given.out === undefined ? join(project, "site") : typed(given.out));
  const { title = folder === undefined ? "Mortise" : basename(dir), port = "4000" } = given;

  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${dir} is not a folder.\n${USAGE}`);
  if (isWithin(out, dir)) throw new Error(`The site would be written over the notes in ${dir}. Choose another --out.`);
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`--port takes 0 to 65535, not "${port}".`);
  return { dir, out, title, port: Number(port) };
}
