/** The `verify` option: tries a change on the host as it would be, before it is switched in. */
import { MortiseError, type Snapshot } from "@mortise/sdk";
import { shortened } from "@mortise/sdk/internal";
import type { Generation } from "../activate/generation.ts";
import type { Settings } from "../activate/settings.ts";
import { Pin } from "../activate/snapshot.ts";
import type { Verify } from "../activate/transaction.ts";
import type { Version } from "../activate/version.ts";
import { within } from "../deadline.ts";
import { describeChain } from "../reflect/host.ts";
import { describeThrown } from "../thrown.ts";
import { runExamples } from "./examples.ts";

export function verifier(
  { verify, timeout }: Pick<Settings, "verify" | "timeout">,
  current: () => Generation,
  snapshotOf: (pin: Pin) => Snapshot,
): Verify {
  async function tryExamples(
    snapshot: Snapshot,
    next: Generation,
    changed: readonly string[],
  ): Promise<MortiseError | undefined> {
    const host = { trace: snapshot.trace, definition: (hook: string) => next.chain(hook).definition };
    // The hooks that the old versions were on count too: a handler that is dropped can break an example.
    const versions = changed.flatMap((name) => [next, current()].flatMap(({ plugins }) => plugins.get(name) ?? []));
    for (const hook of new Set(versions.flatMap(({ hooks }) => [...hooks.keys()]))) {
      if (!host.definition(hook)?.examples?.length) continue;
      const runs = await runExamples(host, describeChain(next.chain(hook), next)!, {
        plugins: changed,
        timeout: Infinity,
      });
      const run = runs.find(({ error }) => error !== undefined);
      if (!run) continue;
      const absent = run.plugin === undefined ? [...next.plugins.values()].filter(isOutOfService) : [];
      return refusal(`it fails example ${run.example} of hook "${hook}"`, run.error, hook, absent);
    }
    return undefined;
  }

  async function tryFunction(
    check: (next: Snapshot) => unknown,
    snapshot: Snapshot,
  ): Promise<MortiseError | undefined> {
    return (await check(snapshot)) === false
      ? refusal("it fails the `verify` function", new Error("verify returned false"))
      : undefined;
  }

  return async (next, changed, work) => {
    const pin = new Pin(next, true);
    pin.block(work);
    const snapshot = snapshotOf(pin);
    const hint = "look for a promise that never settles, or raise the host's `timeout`";
    const late = (): MortiseError =>
      new MortiseError({ code: "TIMEOUT", message: `the check took more than ${timeout} ms`, hint });
    try {
      return await within(
        typeof verify === "function" ? tryFunction(verify, snapshot) : tryExamples(snapshot, next, changed),
        timeout,
        late,
      );
    } catch (cause) {
      return refusal(`it fails ${verify === true ? "the examples" : "the `verify` function"}`, cause);
    } finally {
      pin.expire();
    }
  };
}

const isOutOfService = ({ state }: Version): boolean => state === "disabled" || state === "failed";

function refusal(what: string, cause: unknown, hook?: string, absent: readonly Version[] = []): MortiseError {
  const names = shortened(absent.map(({ name }) => `"${name}"`).join(", "));
  const unless = names && `, unless the example's result counts on a plugin that is out of service: ${names}`;
  const hint = `the change was not made; mend the plugin and try again${unless}`;
  return new MortiseError({ code: "VERIFY_FAILED", hook, message: `${what}:\n${describeThrown(cause)}`, hint, cause });
}
