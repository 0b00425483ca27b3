import { MortiseError, type PluginContext } from "@mortise/sdk";
import type { Handle } from "../activate/handles.ts";
import type { Callable } from "../model.ts";
import type { ContextMethods } from "./protocol.ts";
import type { Thread } from "./thread.ts";

interface Tap {
  readonly fn: Callable;
  readonly undo: () => void;
  /** The worker that made it last. */
  thread: Thread;
}

/** A running call may still use a tap that was undone, so its function is dropped only once no chain holds it. */
const undone = new FinalizationRegistry<{ thread: Thread; key: string }>(({ thread, key }) =>
  thread.link.notify("forget", key),
);

/** Lets each of a plugin's workers in turn use the context that the host made for it. */
export class Bridge {
  readonly context: PluginContext;
  readonly #remote: (key: string, hook: string) => Callable;
  readonly #taps = new Map<string, Tap>();
  /** Keys of the latest worker's disposers. Those of a crashed worker went with it. */
  #disposers: string[] = [];

  constructor(context: PluginContext, remote: (key: string, hook: string) => Callable) {
    this.context = context;
    this.#remote = remote;
  }

  methodsFor(thread: Thread): ContextMethods {
    const { context } = this;
    const disposers: string[] = (this.#disposers = []);
    return {
      log: (level, text) => context.logger[level]("%s", text),
      hasHook: (hook) => hook in context.hooks,
      hooks: () => Object.keys(context.hooks),
      isUsed: (hook, serving) =>
        thread.link.onBehalfOf(serving, () => hook in context.hooks && this.#handle(hook).isUsed()),
      callHook: (hook, args, serving) => thread.link.onBehalfOf(serving, () => this.#handle(hook).call(...args)),
      promiseHook: (hook, args, serving) => thread.link.onBehalfOf(serving, () => this.#handle(hook).promise(...args)),
      tap: (key, hook, options) => this.#tap(thread, key, hook, options),
      untap: (key) => this.#untap(key),
      onDispose: (key) => {
        disposers.push(key);
        context.onDispose(() => dispose(thread, key));
      },
    };
  }

  /** Taps stay through a restart, so that no call skips them. This drops those that the new worker did not make. */
  dropTapsExcept(thread: Thread): void {
    for (const [key, tap] of this.#taps) if (tap.thread !== thread) this.#untap(key);
  }

  /** Frees what the latest worker's `setup` took before it failed. */
  async unwind(thread: Thread): Promise<void> {
    thread.link.notify("abort");
    for (const key of this.#disposers.toReversed()) {
      await dispose(thread, key).catch((thrown: unknown) => this.context.logger.error(thrown));
    }
  }

  #handle(hook: string): Handle {
    const handle = (this.context.hooks as unknown as Record<string, Handle | undefined>)[hook];
    if (handle) return handle;
    const message = `there is no hook "${hook}" any more`;
    throw new MortiseError({ code: "UNKNOWN_HOOK", hook, message, hint: "the plugin that defined it has left" });
  }

  #tap(thread: Thread, key: string, hook: string, options: unknown): void {
    const known = this.#taps.get(key);
    if (known) return void (known.thread = thread);
    const fn = this.#remote(key, hook);
    this.#taps.set(key, { fn, thread, undo: this.#handle(hook).tapPromise(options, fn) });
  }

  #untap(key: string): void {
    const tap = this.#taps.get(key);
    if (!tap) return;
    this.#taps.delete(key);
    tap.undo();
    undone.register(tap.fn, { thread: tap.thread, key });
  }
}

async function dispose(thread: Thread, key: string): Promise<void> {
  // The disposer before this one may have run out of time, and left the worker stuck.
  await thread.watchdog.doubt;
  if (!thread.crash) await thread.stage("disposal", (pending) => thread.link.send(pending, "call", key, []));
}
