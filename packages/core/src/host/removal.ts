import type { MortiseError } from "@mortise/sdk";
import type { Generation } from "../activate/generation.ts";
import { mayNotLeave, protectedIn } from "../activate/required.ts";
import type { Settings } from "../activate/settings.ts";
import type { Version } from "../activate/version.ts";
import type { Catalog } from "./catalog.ts";
import type { Apply } from "./changes.ts";

/** Why a plugin may not leave, if it is required or a required one needs it. */
export function refusalToRemove(
  name: string,
  verb: string,
  { plugins }: Generation,
  { required, services }: Pick<Settings, "required" | "services">,
): MortiseError | undefined {
  const standsBy = (service: string): boolean =>
    [...plugins.values()].some(
      ({ error, needs }) => error?.code === "SERVICE_CONFLICT" && needs.provides.includes(service),
    );
  const reason = protectedIn(plugins, required, (service) => services.has(service) || standsBy(service)).get(name);
  return reason === undefined ? undefined : mayNotLeave(name, reason, verb);
}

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
