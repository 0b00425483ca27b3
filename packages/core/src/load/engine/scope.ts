import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest } from "../../discover/json.ts";
import { placed } from "../failure.ts";
import { readSource, type Source } from "../source.ts";

/** The package that a file belongs to. */
export interface Scope {
  readonly manifest?: Source | undefined;
  readonly type?: unknown;
  readonly imports?: unknown;
}

const scopes = new Map<string, Scope>();

export function forgetScopes(): void {
  scopes.clear();
}

/** Throws for a package.json that is broken, or is a FIFO that the resolver would wait on for ever. */
export function scopeOf(file: string): Scope {
  const dir = dirname(file);
  if (dir === file || basename(dir) === "node_modules") return {};
  const scope = scopes.get(dir) ?? readScope(join(dir, "package.json")) ?? scopeOf(dir);
  scopes.set(dir, scope);
  return scope;
}

function readScope(file: string): Scope | undefined {
  const reading = existsSync(file) ? readManifest(file, Infinity) : undefined;
  if (reading?.problem) throw placed(new Error(reading.problem.message), { file, text: "" }, -1);
  return reading && { manifest: readSource(file), type: reading.fields.type, imports: reading.fields.imports };
}
