/** A module whose default export makes the plugin from its settings. */
import { placeIn } from "../stack.ts";
import { describeThrown } from "../thrown.ts";
import type { Findings } from "./findings.ts";
import { isClass, isGenerator } from "./function.ts";
import { isTable, type Fields } from "./members.ts";
import { preview } from "./schema.ts";

export interface Factory {
  readonly make: (settings: unknown) => unknown;
  /** What is exported beside it. */
  beside(key: string): unknown;
}

export function findFactory(exports: unknown): Factory | undefined {
  const layers: Fields[] = [];
  let inner = exports;
  // A default export that was compiled to CommonJS lies one level lower.
  for (; layers.length < 2 && isTable(inner) && "default" in inner; inner = inner.default) layers.push(inner);
  if (typeof inner !== "function" || layers.length === 0 || isClass(inner) || isGenerator(inner)) return undefined;
  if (layers.some((layer) => ["hooks", "setup", "defines"].some((key) => key in layer))) return undefined;
  const beside = (key: string): unknown => [...layers, inner as unknown as Fields].find((layer) => key in layer)?.[key];
  return { make: inner as Factory["make"], beside };
}

/** Gives the plugin as the default export of a module. */
export async function runFactory({ make }: Factory, settings: unknown, findings: Findings): Promise<object> {
  let plugin: unknown;
  try {
    plugin = await make(settings);
  } catch (cause) {
    const hint =
      "a factory only describes the plugin; check its settings with a `config` schema, and start things in setup()";
    findings.add({
      code: "SETUP_FAILED",
      ...placeIn(findings.candidate, cause),
      message: `its factory failed: ${describeThrown(cause)}`,
      hint,
      cause,
    });
    findings.throwIfAny();
  }
  if (!isTable(plugin)) {
    const hint =
      "return the plugin, as in `(settings) => ({ hooks })`, or export an object and move this code into its setup()";
    const expected = "an object with `hooks`, `defines` or `setup`";
    findings.invalid("its module exports no plugin: its default export is a function that returns none", {
      expected,
      found: preview(plugin),
      hint,
    });
    findings.throwIfAny();
  }
  return { default: plugin, __esModule: true };
}
