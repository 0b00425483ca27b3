import type { Generation } from "../activate/generation.ts";
import type { Version } from "../activate/version.ts";
import type { Catalog } from "./catalog.ts";
import type { Apply } from "./changes.ts";

/** Tries again the plugins that these, which are gone now, had held back or had kept out by their version. */
export async function retryFreed(
  gone: readonly string[],
  heldBack: readonly string[],
  { plugins }: Generation,
  catalog: Catalog,
  apply: Apply,
): Promise<void> {
  if (gone.length === 0) return;
  const isKeptOut = ({ error, attempt, candidate }: Version): boolean =>
    error?.code === "DEPENDENCY_INCOMPATIBLE" &&
    gone.some((name) => name in (attempt?.candidate ?? candidate).optional);
  const keptOut = [...plugins.values()].filter(isKeptOut).map(({ name }) => name);
  const names = new Set([...heldBack, ...keptOut]);
  const put = [...names].flatMap((name) => catalog.reread(name) ?? []);
  if (put.length > 0) await apply({ put });
}
