import { resolve } from "node:path";
import { MortiseError, type HookDefinition } from "@mortise/core";
import { CommandError, FAILED, OK, WrongUsage, type ExitCode } from "../failure.ts";
import { shortPath } from "../output/frame.ts";
import { cyan, dim, green, table, yellow } from "../output/text.ts";
import type { Outcome } from "../scaffold/index.ts";
import type { Session } from "../session.ts";
import { openFor } from "../survey.ts";
import { findHook } from "./hook.ts";

export interface NewFlags {
  readonly hooks?: string[];
  readonly js?: boolean;
}

function report(session: Session, outcome: Outcome): ExitCode {
  session.report(outcome, () =>
    table([
      ...outcome.written.map((file) => [green("wrote"), shortPath(file)]),
      ...outcome.kept.map((file) => [yellow("kept"), [shortPath(file), dim(" (already there)")]]),
    ]),
  );
  if (!session.flags.json && outcome.next.length > 0) {
    session.terminal.note([[], ["Next:"], ...outcome.next.map((step) => ["  ", cyan(step)])]);
  }
  return OK;
}

export async function initProject(session: Session, dir: string): Promise<ExitCode> {
  const { init } = await import("../scaffold/index.ts");
  return report(session, await init(resolve(dir)));
}

export async function newPackage(session: Session, name: string, flags: NewFlags): Promise<ExitCode> {
  const { root, dirs, configFile, options } = await session.project();
  const [dir] = dirs;
  if (dir === undefined) {
    throw new CommandError(FAILED, "there is no folder to put a plugin in", "name one in the `dirs` option");
  }
  const host = await openFor(session, "describe");
  const { hooks, js = false } = flags;
  for (const hook of hooks ?? []) await findHook(host, hook);
  const { newPlugin } = await import("../scaffold/index.ts");
  const definitionOf = (hook: string): HookDefinition | undefined => host.definition(hook);
  const plan = { definitionOf, name, dir, root, configFile, host: host.describe(), plugins: host.plugins(), hooks, js };
  try {
    return report(session, await newPlugin({ ...plan, lends: options.modules !== undefined }));
  } catch (error) {
    // A refusal with no cause behind it is of the name, and not of the disk.
    throw error instanceof MortiseError && error.cause === undefined ? new WrongUsage(error) : error;
  }
}
