/** Finds the tsconfig.json that governs a file, as tsc's language service does. */
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isRecord } from "@mortise/sdk/internal";
import type Picomatch from "picomatch";
import { faultOffset, type Fields } from "../../discover/json.ts";
import { child } from "../../discover/site.ts";
import { advised, placed } from "../failure.ts";
import { isPath } from "../lent.ts";
import { attempt, requireTool } from "../own.ts";
import { isFile, readSource, type Source } from "../source.ts";
import type { CompilerOptions } from "../syntax/model.ts";
import { pathAndParents, realPath } from "../territory.ts";
import { NODE } from "./files.ts";
import { findInPackage } from "./packages.ts";
import { packageAt } from "./scope.ts";

export interface Tsconfig {
  /** Every file that had a say. */
  readonly sources: readonly Source[];
  readonly options: CompilerOptions;
  readonly paths?: Readonly<Record<string, readonly string[]>> | undefined;
  readonly pathsBase?: string | undefined;
  readonly baseUrl?: string | undefined;
  /** Why one of them cannot be read. */
  readonly fault?: Error | undefined;
  /** Names a base that is not there, as when development dependencies are not installed. */
  readonly gap?: Error | undefined;
}

/** One tsconfig.json with its bases folded in. Each value comes with the folder that its paths start from. */
interface Project {
  readonly sources: Source[];
  readonly settings: Map<string, { value: unknown; dir: string }>;
  readonly references: string[];
  fault?: Error;
  gap?: Error;
}

/** For these targets TypeScript assigns class fields, and leaves out those with no value. */
const OLD_TARGET = /^es(?:[356]|201\d|202[01])$/i;
const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");

const nearest = new Map<string, string | undefined>();
const projects = new Map<string, { project: Project; tsconfig: Tsconfig }>();
const parsed = new WeakMap<Source, Fields>();

export function forgetTsconfigs(): void {
  nearest.clear();
  projects.clear();
}

/** The nearest one, unless it leaves the file to a project that it refers to. */
export function tsconfigFor(file: string): Tsconfig | undefined {
  const first = nearestIn(dirname(file));
  if (first === undefined) return undefined;
  if (open(first).project.references.length === 0) return open(first).tsconfig;
  const [files, sources] = [new Set([first]), [] as Source[]];
  let fault: Error | undefined;
  for (const candidate of files) {
    const { project, tsconfig } = open(candidate);
    sources.push(...project.sources);
    if (!project.fault && includes(project, dirname(candidate), file)) return { ...tsconfig, sources };
    fault ??= project.fault;
    for (const reference of project.references.filter(isFile)) files.add(reference);
  }
  return { ...open(first).tsconfig, sources, fault };
}

function nearestIn(dir: string): string | undefined {
  if (!nearest.has(dir)) {
    const file = child(dir, "tsconfig.json");
    const isLast = dirname(dir) === dir || basename(dir) === "node_modules";
    nearest.set(dir, existsSync(file) && isFile(file) ? file : isLast ? undefined : nearestIn(dirname(dir)));
  }
  return nearest.get(dir);
}

function open(file: string): { project: Project; tsconfig: Tsconfig } {
  if (!projects.has(file)) {
    const project: Project = { sources: [], settings: new Map(), references: [] };
    try {
      fold(project, file, []);
    } catch (error) {
      project.fault = error as Error;
    }
    projects.set(file, { project, tsconfig: summarise(project, dirname(file)) });
  }
  return projects.get(file)!;
}

function fold(project: Project, file: string, heirs: readonly string[]): void {
  const source = readSource(file);
  if (source === undefined) throw unreadable({ file, text: "" }, "it cannot be read", -1);
  if (heirs.includes(file)) throw unreadable(source, "it extends itself", -1);
  project.sources.push(source);
  const fields = fieldsOf(source);
  const dir = dirname(file);
  for (const name of strings([fields.extends].flat())) {
    const base = baseOf(name, file);
    if (base !== undefined) fold(project, base, [...heirs, file]);
    else project.gap ??= unreadable(source, `its base "${name}" is not there`, source.text.indexOf(name) - 1);
  }
  const { compilerOptions, files, include, exclude, references } = fields;
  for (const [key, value] of Object.entries({ ...(compilerOptions as object), files, include, exclude })) {
    if (value !== undefined) project.settings.set(key, { value, dir });
  }
  for (const reference of heirs.length === 0 && Array.isArray(references) ? references : []) {
    const path = isRecord(reference) && typeof reference.path === "string" ? resolve(dir, reference.path) : "";
    project.references.push(path.endsWith(".json") ? path : join(path || file, "tsconfig.json"));
  }
}

/** It is JSON with comments, and with commas at the ends of lists. */
function fieldsOf(source: Source): Fields {
  if (!parsed.has(source)) {
    const blank = (found: string): string => (found.startsWith('"') ? found : found.replace(/./g, " "));
    const json = source.text.replace(COMMENT, blank).replace(LAST_COMMA, blank);
    const fields = json.trim() === "" ? {} : attempt(() => JSON.parse(json) as unknown);
    if (!isRecord(fields))
      throw unreadable(source, "it is not a valid JSON object", fields === undefined ? faultOffset(json) : 0);
    parsed.set(source, fields);
  }
  return parsed.get(source)!;
}

function baseOf(name: string, from: string): string | undefined {
  const spellings = (path: string): string[] => [path, `${path}.json`];
  const inPackage = (home: string): string[] => {
    const named = attempt(() => packageAt(home)?.fields.tsconfig);
    return [...spellings(home), join(home, typeof named === "string" ? named : "tsconfig.json")];
  };
  const exported = isPath(name)
    ? undefined
    : attempt(() => findInPackage({ from, specifier: name, syntax: "require" }, NODE));
  const places = isPath(name)
    ? spellings(resolve(dirname(from), name))
    : [...pathAndParents(dirname(from))].flatMap((dir) => inPackage(join(dir, "node_modules", name)));
  const found = exported?.path.endsWith(".json") ? exported.path : places.find(isFile);
  return found && realPath(found);
}

function summarise({ sources, settings, fault, gap }: Project, configDir: string): Tsconfig {
  const value = (key: string): unknown => settings.get(key)?.value ?? undefined;
  const text = (key: string): string | undefined => strings([value(key)])[0];
  const expand = (path: string): string => path.replace("${configDir}", () => configDir);
  const jsx = text("jsx")?.toLowerCase();
  const options: CompilerOptions = {
    assignsFields: !(value("useDefineForClassFields") ?? !OLD_TARGET.test(text("target") ?? "")),
    verbatimModuleSyntax: value("verbatimModuleSyntax") === true,
    experimentalDecorators: value("experimentalDecorators") === true,
    emitDecoratorMetadata: value("emitDecoratorMetadata") === true && value("experimentalDecorators") === true,
    strictNullChecks: (value("strictNullChecks") ?? value("strict")) !== false,
    classicJsx: jsx === "react" || (!jsx?.startsWith("react-jsx") && text("jsxFactory") !== undefined),
    jsxFactory: text("jsxFactory"),
    jsxFragmentFactory: text("jsxFragmentFactory"),
    jsxImportSource: text("jsxImportSource"),
  };
  const baseUrl =
    text("baseUrl") === undefined ? undefined : resolve(settings.get("baseUrl")!.dir, expand(text("baseUrl")!));
  const given = value("paths");
  const entries = Object.entries(isRecord(given) ? given : {});
  const paths = Object.fromEntries(entries.map(([key, places]) => [key, strings(places).map(expand)]));
  return { sources, options, paths, pathsBase: baseUrl ?? settings.get("paths")?.dir, baseUrl, fault, gap };
}

function includes({ settings }: Project, configDir: string, file: string): boolean {
  const listed = (key: string): boolean => {
    const { value, dir = "" } = settings.get(key) ?? {};
    return strings(value).some((pattern) =>
      matches(
        pattern.replace("${configDir}", () => configDir),
        dir,
        file,
      ),
    );
  };
  if (listed("files")) return true;
  const isIncluded = settings.has("include")
    ? listed("include")
    : !settings.has("files") && matches(".", configDir, file);
  return isIncluded && !listed("exclude");
}

/** A pattern names a file, or a folder with all below it. Only `*` and `?` are special. */
function matches(pattern: string, dir: string, file: string): boolean {
  const parts = pattern.split(/[\\/]/);
  const wild = parts.findIndex((part) => /[*?]/.test(part));
  const rest = relative(resolve(dir, (wild < 0 ? parts : parts.slice(0, wild)).join("/")), file)
    .split(sep)
    .join("/");
  if (rest === ".." || rest.startsWith("../") || isAbsolute(rest)) return false;
  const glob = parts
    .slice(wild)
    .join("/")
    .replace(/[()[\]{}!+@]/g, "\\$&");
  return wild < 0 || requireTool<typeof Picomatch>("picomatch").isMatch(rest, [glob, `${glob}/**`]);
}

function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

function unreadable(source: Source, why: string, offset: number): Error {
  const error = new Error(`${basename(source.file)} decides what this plugin's TypeScript means, and ${why}`);
  return advised(placed(error, source, offset), "correct that file, or install what it extends");
}
