/** Finds the plugin among a module's exports, and checks its keys. */
import { isSchema, nearest } from "@mortise/sdk/internal";
import { readFileSync } from "node:fs";
import type { Findings } from "./findings.ts";
import { isClass } from "./function.ts";
import { isInstance, isTable, memberNames, tagOf, type Fields } from "./members.ts";
import { isUnchecked, preview } from "./schema.ts";

const KEYS = ["hooks", "defines", "config", "setup", "exclusive"];
/** Keys only where the contract has services. Elsewhere they may be the names of a module's helpers. */
const SERVICE_KEYS = ["uses", "provides"];
const MANIFEST_PLACES = { requires: "plugin.requires", optional: "plugin.optional", engines: "engines" } as const;
const KNOWN_KEYS = new Set([...KEYS, "name", "version", ...Object.keys(MANIFEST_PLACES)]);
/** What other plugin hosts call the step that undoes `setup`. */
const CLEAN_UP = /^(teardown|dispose|onDispose|cleanup|destroy|deactivate)$/i;

type IsHook = (name: string) => boolean;

const hasKey = (value: unknown, keys = KEYS): value is Fields => isTable(value) && keys.some((key) => key in value);

export function findPlugin(
  exports: unknown,
  findings: Findings,
  isHook: IsHook,
  hasServices: boolean,
): Fields | undefined {
  const keys = hasServices ? [...KEYS, ...SERVICE_KEYS] : KEYS;
  const { origin, entry = "" } = findings.candidate;
  // Node gives CommonJS exports as `default`, and a default export compiled to CommonJS lies one level below that.
  const layers = [exports];
  for (let last = exports; layers.length < 3 && isTable(last) && "default" in last;) layers.push((last = last.default));

  const plugin = layers.findLast((layer) => hasKey(layer, keys));
  if (!plugin) {
    const innermost = layers.at(-1);
    if (origin !== "code" || layers.length > 1 || !isTable(innermost)) return refuse(innermost, findings, isHook);
    checkKeys(innermost, keys, findings, isHook);
    return innermost;
  }

  const isModule = tagOf(plugin) === "Module" || plugin.__esModule === true;
  const outer = layers[layers.indexOf(plugin) - 1] as Fields | undefined;
  if (memberNames(plugin).some((key) => !KNOWN_KEYS.has(key))) {
    const holdsAllExports = origin !== "code" && (!outer || (outer.__esModule !== true && isCommonJs(entry)));
    if (isModule || holdsAllExports || isInstance(plugin)) checkBesideHelpers(plugin, findings, isModule);
    else checkKeys(plugin, keys, findings, isHook);
  }
  if (outer) warnOfSplit(outer, plugin, findings);
  if (!isModule && origin !== "code") warnOfManifestKeys(plugin, findings);
  return plugin;
}

/** On Node 20 the namespace of `module.exports = {…}` can equal that of `export default {…}`, so the source decides. */
function isCommonJs(entry: string): boolean {
  if (/\.[cm][jt]s$/.test(entry)) return /\.c.s$/.test(entry);
  try {
    return !/\bexport\s*(?:default\b|\{)/.test(readFileSync(entry, "utf8"));
  } catch {
    return false;
  }
}

function warnOfSplit(module: Fields, plugin: Fields, findings: Findings): void {
  for (const key of ["hooks", "defines", "setup"]) {
    if (!(key in module) || key in plugin) continue;
    findings.warnings.push(`the export "${key}" is ignored, since the default export is the plugin; move it there`);
  }
}

/** `state: typed<State>()` is for the compiler alone. Any other `state` would be taken for a first value, and lost. */
function isStateType(plugin: Fields, key: string): boolean {
  if (key !== "state") return false;
  const value = plugin[key];
  return isSchema(value) && isUnchecked(value);
}

function keyHint(key: string, isHook: IsHook, keys: readonly string[] = KEYS): string | undefined {
  if (SERVICE_KEYS.includes(key)) return "the contract declares no `services`";
  if (isHook(key)) return `"${key}" is a hook, so its handler belongs in \`hooks: { ${key} }\``;
  if (key === "state") return "`state` takes only typed<State>(); give ctx.state its first values in setup()";
  if (CLEAN_UP.test(key)) return "register clean-up in setup(), with ctx.onDispose()";
  const near = nearest(key, keys);
  return near && `did you mean "${near}"?`;
}

function checkKeys(plugin: Fields, keys: readonly string[], findings: Findings, isHook: IsHook): void {
  for (const key of memberNames(plugin)) {
    if (KNOWN_KEYS.has(key) || keys.includes(key) || isStateType(plugin, key)) continue;
    findings.invalid(`unknown key "${key}"`, { hint: keyHint(key, isHook, keys) ?? `a plugin has ${keys.join(", ")}` });
  }
}

/** A module or a class may hold anything else too, so only what looks like a slip of the finger is reported. */
function checkBesideHelpers(plugin: Fields, findings: Findings, isModule: boolean): void {
  for (const key of memberNames(plugin)) {
    const near = KNOWN_KEYS.has(key) || key.startsWith("_") ? undefined : nearest(key, KEYS);
    if (near === undefined || near in plugin) continue;
    if (isModule) findings.warnings.push(`the export "${key}" is ignored; did you mean "${near}"?`);
    else findings.invalid(`unknown key "${key}"`, { hint: `did you mean "${near}"?` });
  }
}

function warnOfManifestKeys(plugin: Fields, { candidate, warnings }: Findings): void {
  if (typeof plugin.name === "string" && plugin.name !== candidate.name) {
    warnings.push(`\`name\` in its module is ignored: its package.json, folder or file names it "${candidate.name}"`);
  }
  for (const key of ["requires", "optional", "engines"] as const) {
    const ranges = plugin[key];
    if (!isTable(ranges) || Object.keys(ranges).every((name) => Object.hasOwn(candidate[key], name))) continue;
    warnings.push(`\`${key}\` in its module is ignored: put it in package.json as "${MANIFEST_PLACES[key]}"`);
  }
}

function refuse(value: unknown, findings: Findings, isHook: IsHook): undefined {
  const keys = isTable(value) ? memberNames(value).filter((key) => key !== "__esModule") : undefined;
  let hint = keys?.map((key) => keyHint(key, isHook)).find(Boolean);
  const named = isTable(value) && tagOf(value) === "Module" ? keys?.find((key) => hasKey(value[key])) : undefined;
  if (named !== undefined) {
    hint = `make "${named}" the default export`;
  } else if (typeof value === "function") {
    hint = isClass(value) ? "export an instance of the class" : "export an object, and move this code into its setup()";
  } else if (typeof value === "object" && value !== null && tagOf(value) === "Promise") {
    hint = "await the promise before exporting it";
  }
  findings.invalid("its module exports no plugin", {
    expected: "a default export, or named exports, with `hooks`, `defines` or `setup`",
    found: keys ? keys.slice(0, 10).join(", ") || "nothing" : preview(value),
    hint: hint ?? "write `export default { hooks: { … } }`; a file that is no plugin needs a name that starts with _",
  });
}
