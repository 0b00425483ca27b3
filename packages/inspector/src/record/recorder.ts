/** Follows one host's calls on the tracing channels. */
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { Host } from "@mortise/core";
import type { Step } from "../protocol.ts";
import { NOT_KEPT, Recording, type Call, type Ending } from "./recording.ts";
import { Shelf, type Limits } from "./shelf.ts";
import { add, Tally } from "./tally.ts";

interface CallMessage extends Ending {
  readonly host: unknown;
  readonly hook: string;
}

interface HandlerMessage extends CallMessage {
  readonly plugin: string;
  readonly role: string;
  readonly call: CallMessage;
}

interface Running {
  readonly began: number;
  /** The recorder's own time in this call, which no handler is charged with. */
  overhead: number;
  readonly caller: Running | undefined;
  readonly arounds: Handling[];
  recording: Recording | undefined;
}

interface Handling {
  readonly running: Running;
  readonly plugin: string;
  readonly at: number;
  readonly encloser: Handling | undefined;
  readonly step: Step | undefined;
  /** For an `around`: how many steps run inside it, since when, and for how long any did. */
  inside: number;
  since: number;
  waited: number;
}

interface Expected {
  readonly hook: string;
  readonly args: readonly unknown[];
  id?: number;
}

/** One call may take this part of the bytes. */
const SHARE = 1 / 8;

const clock = ({ began, overhead }: Running, now: number): number => now - began - overhead;
const hasEnded = (message: Ending): boolean => "result" in message || "error" in message;

export class Recorder {
  readonly shelf: Shelf<Call>;
  readonly tally = new Tally();
  /** While paused, calls are counted and not recorded. */
  paused = false;
  seen = 0;
  revision = 0;
  readonly #host: Host;
  readonly #limits: Limits;
  readonly #calls = new WeakMap<object, Running>();
  readonly #handlers = new WeakMap<object, Handling>();
  /** The handlers that are on the stack now. */
  readonly #stack: Handling[] = [];
  readonly #expected = new Set<Expected>();
  readonly #undo: (() => void)[] = [];
  #lastId = 0;

  constructor(host: Host, limits: Limits) {
    this.#host = host;
    this.#limits = limits;
    this.shelf = new Shelf(limits);
    this.#hear("call:start", (message) => this.#beginCall(message));
    this.#hear("call:end", (message) => hasEnded(message) && this.#endCall(message));
    this.#hear("call:asyncStart", (message) => this.#endCall(message));
    this.#hear("handler:start", (message) => this.#beginHandler(message));
    this.#hear("handler:end", (message) => {
      const at = this.#stack.lastIndexOf(this.#handlers.get(message)!);
      if (at >= 0) this.#stack.length = at;
      if (hasEnded(message)) this.#endHandler(message);
    });
    this.#hear("handler:asyncStart", (message) => this.#endHandler(message));
  }

  /** Records the call that `make` is about to make, even while paused, and gives its id. */
  async expect(hook: string, args: readonly unknown[], make: () => Promise<void>): Promise<number | undefined> {
    const expected: Expected = { hook, args };
    this.#expected.add(expected);
    await make().finally(() => this.#expected.delete(expected));
    return expected.id;
  }

  clear(): void {
    this.shelf.clear();
    this.tally.clear();
    this.seen = 0;
    this.revision++;
  }

  close(): void {
    for (const undo of this.#undo.splice(0)) undo();
    this.clear();
  }

  #hear(event: string, listener: (message: HandlerMessage) => unknown): void {
    const name = `tracing:mortise.${event}`;
    const guarded = (message: unknown): void => {
      try {
        if ((message as CallMessage).host !== this.#host) return;
        this.revision++;
        listener(message as HandlerMessage);
      } catch {
        // The stack may be all but full. Node would make an uncaught exception of it, and a gap in the record is better.
      }
    };
    subscribe(name, guarded);
    this.#undo.push(() => unsubscribe(name, guarded));
  }

  #charge(running: Running, since: number): void {
    const spent = performance.now() - since;
    for (let each: Running | undefined = running; each; each = each.caller) each.overhead += spent;
  }

  #beginCall(message: CallMessage): void {
    const began = performance.now();
    const { hook, args } = message;
    const from = this.#stack.at(-1);
    const running: Running = { began, overhead: 0, caller: from?.running, arounds: [], recording: undefined };
    this.#calls.set(message, running);
    this.seen++;

    let wanted = !this.paused;
    const id = ++this.#lastId;
    for (const expected of this.#expected) {
      if (expected.id !== undefined || expected.hook !== hook) continue;
      if (!expected.args.every((value, at) => Object.is(value, args[at]))) continue;
      expected.id = id;
      wanted = true;
      break;
    }
    if (!wanted) return;

    const definition = this.#host.definition(hook);
    const above = from?.running.recording?.call;
    const call: Call = {
      id,
      hook,
      kind: definition?.kind ?? "",
      params: definition?.params.map(({ name }) => name) ?? [],
      parent: above && { id: above.id, hook: above.hook, plugin: from.plugin },
      time: Date.now(),
      status: "running",
      ms: 0,
      args: [],
      result: NOT_KEPT,
      steps: [],
      omitted: 0,
      values: [],
      bytes: 0,
      kept: false,
    };
    running.recording = new Recording(call, args, this.shelf, this.#limits.bytes * SHARE);
    this.#charge(running, began);
  }

  #endCall(message: CallMessage): void {
    const now = performance.now();
    const running = this.#calls.get(message);
    if (!running) return;
    this.#calls.delete(message);
    const ms = clock(running, now);
    add(this.tally.hook(message.hook), ms, "error" in message);
    running.recording?.end(message, ms);
    this.#charge(running, now);
  }

  #beginHandler(message: HandlerMessage): void {
    const now = performance.now();
    const running = this.#calls.get(message.call);
    if (!running) return;
    const { plugin, role, args } = message;
    const at = clock(running, now);
    // An `around` that is entered twice at once, as by an outer one that races two calls, does not enclose itself.
    const depth = running.arounds.findLastIndex((open) => role !== "around" || open.plugin !== plugin) + 1;
    const encloser = running.arounds[depth - 1];
    if (encloser && encloser.inside++ === 0) encloser.since = at;
    const step = running.recording?.beginStep(plugin, role, args, at, depth);
    const handling: Handling = { running, plugin, at, encloser, step, inside: 0, since: 0, waited: 0 };
    if (role === "around") running.arounds.push(handling);
    this.#handlers.set(message, handling);
    this.#stack.push(handling);
    this.#charge(running, now);
  }

  #endHandler(message: HandlerMessage): void {
    const now = performance.now();
    const handling = this.#handlers.get(message);
    if (!handling) return;
    this.#handlers.delete(message);
    const { running, encloser, step } = handling;
    const at = clock(running, now);
    if (encloser && --encloser.inside === 0) encloser.waited += at - encloser.since;
    if (message.role === "around") running.arounds.splice(running.arounds.indexOf(handling), 1);
    const ms = at - handling.at;
    const waited = handling.waited + (handling.inside > 0 ? at - handling.since : 0);
    add(this.tally.handler(message.hook, message.plugin, message.role), ms - waited, "error" in message);
    if (step) running.recording!.endStep(step, message, ms);
    this.#charge(running, now);
  }
}
