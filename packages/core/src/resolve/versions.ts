import { createRequire } from "node:module";
import type { Comparator, Range, SemVer } from "semver";

const PLAIN_VERSION = /^(?:0|[1-9]\d{0,14})\.(?:0|[1-9]\d{0,14})\.(?:0|[1-9]\d{0,14})$/;
const LONGEST_RANGE = 1024;
const MOST_CACHED = 1000;

interface ParsedRange {
  readonly range: Range;
  readonly verdicts: Map<string, boolean>;
}

// Many plugins name the same few ranges.
const ranges = new Map<string, ParsedRange | undefined>();

// Loading these takes milliseconds, so a host whose plugins name no range never does. A bundler needs the whole names.
const loadRange = (): typeof Range => createRequire(import.meta.url)("semver/classes/range.js") as typeof Range;
const loadVersion = (): typeof SemVer => createRequire(import.meta.url)("semver/classes/semver.js") as typeof SemVer;

let RangeClass: typeof Range | undefined;
let VersionClass: typeof SemVer | undefined;

function parseVersion(text: string): SemVer | undefined {
  VersionClass ??= loadVersion();
  try {
    return new VersionClass(text);
  } catch {
    return undefined;
  }
}

function parseRange(text: string): ParsedRange | undefined {
  if (text.length > LONGEST_RANGE) return undefined;
  if (ranges.has(text)) return ranges.get(text);
  RangeClass ??= loadRange();
  let parsed: ParsedRange | undefined;
  try {
    parsed = { range: new RangeClass(text), verdicts: new Map() };
  } catch {
    parsed = undefined;
  }
  return remember(ranges, text, parsed);
}

function remember<T>(cache: Map<string, T>, key: string, value: T): T {
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(key, value);
  return value;
}

export function isVersion(text: string): boolean {
  return PLAIN_VERSION.test(text) || parseVersion(text) !== undefined;
}

export function isRange(text: string): boolean {
  return text === "*" || parseRange(text) !== undefined;
}

/** A prerelease counts as its release, unless the range itself names a prerelease of that release. */
export function satisfies(version: string, range: string): boolean {
  if (range === "*") return true;
  const parsed = parseRange(range);
  if (!parsed) return false;
  return parsed.verdicts.get(version) ?? remember(parsed.verdicts, version, admits(parsed.range, version));
}

function admits(range: Range, text: string): boolean {
  const version = parseVersion(text);
  if (!version) return false;
  if (range.test(version)) return true;
  const release = `${version.major}.${version.minor}.${version.patch}`;
  const namesPrerelease = ({ value, semver }: Comparator): boolean =>
    value.includes("-") && version.compareMain(semver) === 0;
  return range.set.some((all) => all.every((one) => one.test(release) && !namesPrerelease(one)));
}
