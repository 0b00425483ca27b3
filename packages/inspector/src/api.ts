/** What the page may ask, and what it may do. */
import type { Host } from "@mortise/core";
import { callDetail, callRow } from "./calls.ts";
import { hookRow } from "./hooks.ts";
import type { Plugins } from "./plugins.ts";
import type { CallList, Outcome, Overview } from "./protocol.ts";
import { faultsOf } from "./record/faults.ts";
import type { Recorder } from "./record/recorder.ts";
import type { Api } from "./server/serve.ts";

export function createApi(host: Host, plugins: Plugins, recorder: Recorder): Api {
  async function attempt(work: () => unknown): Promise<Outcome> {
    try {
      await work();
      return {};
    } catch (error) {
      return { faults: plugins.explain(faultsOf(error)) };
    } finally {
      plugins.revision++;
    }
  }

  async function call(hook: string, args: unknown): Promise<Outcome> {
    const named = Object(args) as Record<string, unknown>;
    const expected = host.definition(hook)?.params.map(({ name }) => named[name]) ?? [];
    let outcome: Outcome = {};
    const id = await recorder.expect(hook, expected, async () => {
      outcome = await attempt(() => host.invoke(hook, args));
    });
    return { ...outcome, call: id };
  }

  return {
    revisions: () => ({ plugins: plugins.revision, errors: plugins.errors, calls: recorder.revision }),
    queries: {
      overview(): Overview {
        const { name, version, hooks, services = [] } = host.describe();
        const scrubber = plugins.scrubber();
        return {
          name,
          version,
          plugins: plugins.rows(),
          hooks: hooks.map((hook) => hookRow(hook, scrubber)),
          services: services.flatMap((service) => (service.application ? service.name : [])),
          happenings: plugins.happenings,
        };
      },
      plugin: (name) => plugins.detail(name),
      counts: () => recorder.tally.all(),
      calls(): CallList {
        const scrubber = plugins.scrubber();
        const { seen, paused } = recorder;
        return { calls: recorder.shelf.all().map((each) => callRow(each, scrubber)), seen, paused };
      },
      call(id) {
        const found = recorder.shelf.all().find((each) => String(each.id) === id);
        return found && callDetail(found, plugins);
      },
    },
    actions: {
      reload: (name) => attempt(() => host.reload(name)),
      enable: (name) => attempt(() => host.enable(name)),
      disable: (name) => attempt(() => host.disable(name)),
      configure: (name, settings) => attempt(() => plugins.configure(name, settings)),
      resolve: (hook) => attempt(() => host.resolve(hook)),
      call,
      pause(_, paused) {
        recorder.paused = paused === true;
        recorder.revision++;
        return {};
      },
      clear() {
        recorder.clear();
        return {};
      },
    },
  };
}
