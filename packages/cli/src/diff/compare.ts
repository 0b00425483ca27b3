/** Lists the differences between two descriptions of a contract. */
import type { HostDescription, ServiceDescription } from "@mortise/core";
import { compareHooks, type Unseen } from "./hooks.ts";
import { difference, worst, type Change, type Difference, type Uncompared } from "./model.ts";
import { compareTypes } from "./types.ts";

export interface Comparison {
  readonly changes: Change[];
  readonly uncompared: Uncompared[];
}

function* compareServices(
  before: ServiceDescription,
  after: ServiceDescription,
  unseen: Unseen,
): Generator<Difference> {
  const change = compareTypes(before, after);
  if (change === "unseen") unseen("its type", after.type);
  else if (change !== "same") {
    // A plugin may use a service or provide it. The application may use it, and may give one too.
    const { readers, writers, message } = change;
    const both = worst(readers, writers);
    yield difference("type", `its type ${message}`, both, before.application || after.application ? both : readers);
  }
  if (!before.application && after.application) {
    yield difference("application", "the application now gives it", "compatible", "compatible");
  } else if (before.application && !after.application) {
    // A provider that uses the service as well was wrapping the application's.
    const isReplaced = after.provider !== undefined && !after.users.includes(after.provider);
    yield difference(
      "application",
      "the application no longer gives it",
      isReplaced ? "compatible" : "breaking",
      "compatible",
    );
  }
}

export function compareContracts(before: HostDescription, after: HostDescription): Comparison {
  const found: Comparison = { changes: [], uncompared: [] };

  function compare<T extends { name: string }>(
    subject: Change["subject"],
    [olds, news]: (readonly T[])[],
    differences: (old: T, now: T, unseen: Unseen) => Iterable<Difference>,
  ): void {
    const [was, is] = [olds!, news!].map((all) => new Map(all.map((each) => [each.name, each])));
    for (const name of new Set([...was!.keys(), ...is!.keys()])) {
      const [old, now] = [was!.get(name), is!.get(name)];
      const unseen: Unseen = (part, type) => void found.uncompared.push({ subject, name, part, type });
      const all = !now
        ? [difference("removed", "it was removed", "breaking", "breaking")]
        : !old
          ? [difference("added", "it was added", "compatible", "compatible")]
          : differences(old, now, unseen);
      for (const each of all) found.changes.push({ subject, name, ...each });
    }
  }

  // A hook that a plugin defines goes by that plugin's version, not by the contract's.
  compare(
    "hook",
    [before, after].map(({ hooks }) => hooks.filter(({ owner }) => owner === undefined)),
    compareHooks,
  );
  compare(
    "service",
    [before, after].map(({ services }) => services ?? []),
    compareServices,
  );
  return found;
}
