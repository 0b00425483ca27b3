/** Checks a filter as its author wrote it, and gives it as JSON. */
import type { ErrorCode, HookDefinition, Problem } from "@mortise/sdk";
import { shortened, suggest } from "@mortise/sdk/internal";
import { types } from "node:util";
import { describeThrown } from "../thrown.ts";
import { isInstance, isTable, type Fields } from "../validate/members.ts";
import { preview } from "../validate/schema.ts";
import { signatureOf } from "../validate/signature.ts";
import { locate, type Filter, type Test } from "./filter.ts";
import { globMatcher } from "./glob.ts";

export interface FilterSite {
  readonly hook: string;
  /** Absent while it is not known. The keys are then left for {@link checkKeys}. */
  readonly definition: HookDefinition | undefined;
  /** For a filter of the wrong form. It says where the filter was written: in a plugin, a manifest or a tap. */
  readonly code: ErrorCode;
}

const TESTS = "a string, a finite number, a boolean, a RegExp, { regex }, { glob }, { not }, or an array of these";

/** Ends a test that contains itself. */
const DEEPEST = 32;

/** What is wrong with a test, and the part of it at fault. */
class BadTest extends Error {
  readonly part: unknown;

  constructor(message: string, part: unknown) {
    super(message);
    this.part = part;
  }
}

const isPlain = (value: unknown): value is Fields => isTable(value) && !isInstance(value);

/** Adds every fault to `problems`. A filter with no keys matches all calls, and is given as none. */
export function checkFilter(given: unknown, site: FilterSite, problems: Problem[]): Filter | undefined {
  if (given === undefined) return undefined;
  const { hook, definition, code } = site;
  if (!isPlain(given)) {
    const expected = 'tests by parameter name, such as { file: { glob: "**/*.md" } }';
    problems.push({
      code,
      hook,
      message: `the filter for hook "${hook}" is not valid`,
      expected,
      found: preview(given),
    });
    return undefined;
  }
  const tests: [string, Test][] = [];
  for (const [key, test] of Object.entries(given)) {
    try {
      if (key.split(".").includes("")) throw new BadTest("a part of its path is empty", key);
      tests.push([key, readTest(test, 0)]);
    } catch (thrown) {
      if (!(thrown instanceof BadTest)) throw thrown;
      const message = `"${shortened(key)}" in the filter for hook "${hook}" is not valid: ${thrown.message}`;
      problems.push({ code, hook, message, found: preview(thrown.part) });
    }
  }
  const filter = tests.length > 0 ? Object.fromEntries(tests) : undefined;
  if (definition) problems.push(...checkKeys(filter, hook, definition));
  return filter;
}

/** A problem for each key that starts with no parameter of the hook. */
export function checkKeys(filter: Filter | undefined, hook: string, definition: HookDefinition): Problem[] {
  return Object.keys(filter ?? {}).flatMap((key): Problem[] => {
    if (locate(key, definition.params).param >= 0) return [];
    const name = key.split(".")[0]!;
    const names = definition.params.map((param) => param.name);
    return [
      {
        code: "SIGNATURE_MISMATCH",
        hook,
        message: `the filter for hook "${hook}" names "${shortened(name)}", which is not one of its parameters`,
        expected: signatureOf(definition),
        found: shortened(key),
        hint: suggest(name, names, "a key is a parameter's name, or a dotted path into one"),
      },
    ];
  });
}

function readTest(test: unknown, depth: number): Test {
  if (typeof test === "string" || typeof test === "boolean") return test;
  // JSON has no -0, and the two are equal anyway.
  if (Number.isFinite(test)) return (test as number) + 0;
  if (types.isRegExp(test)) return readRegex(test, undefined);
  if (depth >= DEEPEST) throw new BadTest("it is nested too deeply, or contains itself", test);
  if (Array.isArray(test)) return Array.from(test, (each) => readTest(each, depth + 1));
  if (isPlain(test)) {
    const form = Object.keys(test).sort().join();
    if (form === "not") return { not: readTest(test.not, depth + 1) };
    if (form === "glob") return readGlob(test.glob);
    if (form === "regex" || form === "flags,regex") return readRegex(test.regex, test.flags);
  }
  throw new BadTest(`a test is ${TESTS}`, test);
}

function readRegex(pattern: unknown, given: unknown): Test {
  if (typeof pattern !== "string" && !types.isRegExp(pattern)) {
    throw new BadTest("`regex` is a RegExp or its source", pattern);
  }
  if (given !== undefined && typeof given !== "string") throw new BadTest('`flags` is text, such as "i"', given);
  try {
    const { source, flags } = new RegExp(pattern, given);
    return { regex: typeof pattern === "string" ? pattern : source, ...(flags !== "" && { flags }) };
  } catch (thrown) {
    throw new BadTest(shortened(describeThrown(thrown), 200), pattern);
  }
}

function readGlob(glob: unknown): Test {
  if (typeof glob !== "string" || glob === "") {
    throw new BadTest("`glob` is one pattern; for several, write [{ glob }, { glob }]", glob);
  }
  try {
    globMatcher(glob);
    return { glob };
  } catch (thrown) {
    throw new BadTest(`the glob cannot be read: ${shortened(describeThrown(thrown), 200)}`, glob);
  }
}
