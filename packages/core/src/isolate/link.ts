import type { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { isThenable } from "../deadline.ts";
import { describeThrown } from "../thrown.ts";
import { CloneFailure, cloneFault } from "./clone.ts";
import { isPlain, pack, unpack, type Parcel } from "./parcel.ts";
import type { Wiring } from "./protocol.ts";

const RETURNED = 0;
const THREW = 1;
const UNCLONEABLE = 2;
type Status = typeof RETURNED | typeof THREW | typeof UNCLONEABLE;

/** Ids of requests that want no answer, and of those whose sender blocks until it has one. */
const NOTICE = 0;
const BLOCKING = -1;

const STREAM_WINDOW = 64;

// Flat arrays, as they are the cheapest shape to clone.
type Request = [id: number, method: string, ...args: unknown[]];
type Reply = [id: number, status: Status, value: unknown];

type Message = Request | Reply;

type Args<M> = M extends (...args: infer A) => unknown ? A : never;
type Result<M> = M extends (...args: never[]) => infer R ? Awaited<R> : never;

export interface Pending {
  resolve(value: unknown): void;
  reject(thrown: unknown): void;
  /** The async context of a hook's call, for what the other end asks on its behalf. */
  readonly context?: AsyncResource;
}

/** One end of the connection between two threads. It serves `methods`, and calls the other end's, `Far`. */
export class Link<Far> {
  /** How many replies have come. Unlike requests, which an endless loop can make too, they show progress. */
  replies = 0;
  /** Told when the first request starts to wait, and when the last one ends. */
  onBusy: ((busy: boolean) => void) | undefined;
  /** In a worker: has the id of the request that the running code serves. */
  serving: AsyncLocalStorage<number> | undefined;
  readonly #wiring: Wiring;
  readonly #methods: object;
  readonly #pending = new Map<number, Pending>();
  #serial = 0;
  #streamed = 0;
  #closed: Error | undefined;

  constructor(wiring: Wiring, methods: object) {
    this.#wiring = wiring;
    this.#methods = methods;
    wiring.port.on("message", (message: Message | Parcel) => this.#receive(message));
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** Serves these methods as well. */
  serve(methods: object): void {
    Object.assign(this.#methods, methods);
  }

  /** Gives the request's id, for {@link take}. */
  send<K extends keyof Far & string>(pending: Pending, method: K, ...args: Args<Far[K]>): number {
    const id = ++this.#serial;
    try {
      if (this.#closed) throw this.#closed;
      this.#post([id, method, ...args]);
    } catch (thrown) {
      pending.reject(thrown);
      return id;
    }
    if (this.#pending.set(id, pending).size === 1) this.onBusy?.(true);
    return id;
  }

  request<K extends keyof Far & string>(method: K, ...args: Args<Far[K]>): Promise<Result<Far[K]>> {
    return new Promise((resolve, reject) => this.send({ resolve, reject }, method, ...args));
  }

  notify<K extends keyof Far & string>(method: K, ...args: Args<Far[K]>): void {
    if (!this.#closed) this.#post([NOTICE, method, ...args]);
  }

  /** For output. It blocks now and then, so that a worker cannot write faster than the host's thread reads. */
  stream<K extends keyof Far & string>(method: K, ...args: Args<Far[K]>): void {
    if (++this.#streamed % STREAM_WINDOW === 0) this.ask(method, ...args);
    else this.notify(method, ...args);
  }

  /** Blocks until the answer comes. Only the worker does this, so the two can never wait for each other. */
  ask<K extends keyof Far & string>(method: K, ...args: Args<Far[K]>): Result<Far[K]> {
    const { bell, answers } = this.#wiring;
    Atomics.store(bell, 0, 0);
    this.#post([BLOCKING, method, ...args]);
    // A loop, because the wake-up for the previous answer can arrive late.
    while (Atomics.load(bell, 0) === 0) Atomics.wait(bell, 0, 0);
    const [, status, value] = read(receiveMessageOnPort(answers)!.message) as Reply;
    if (status === RETURNED) return value as Result<Far[K]>;
    throw failureOf(status, value);
  }

  /** Runs work in the async context of a request that is still waiting, or else in that of the link. */
  onBehalfOf<T>(id: number | undefined, work: () => T): T {
    const context = id === undefined ? undefined : this.#pending.get(id)?.context;
    return context ? context.runInAsyncScope(work) : work();
  }

  awaits(id: number): boolean {
    return this.#pending.has(id);
  }

  /** Stops waiting for a request. A reply that comes later is dropped. */
  take(id: number): Pending | undefined {
    const pending = this.#pending.get(id);
    if (this.#pending.delete(id) && this.#pending.size === 0) this.onBusy?.(false);
    return pending;
  }

  /** Handles what a worker sent before it ended. */
  drain(): void {
    for (let next; !this.#closed && (next = receiveMessageOnPort(this.#wiring.port));) this.#receive(next.message);
  }

  close(reason: Error): void {
    this.#closed = reason;
    this.#wiring.port.close();
    this.#wiring.answers.close();
    for (const id of this.#pending.keys()) this.take(id)?.reject(reason);
  }

  #post(request: Request): void {
    try {
      post(this.#wiring.port, request);
    } catch (thrown) {
      throw new CloneFailure("request", describeThrown(thrown));
    }
  }

  #receive(sent: Message | Parcel): void {
    if (this.#closed) return;
    const message = read(sent);
    const [id, tag] = message;
    if (typeof tag === "string") return this.#serve(id, tag, message.slice(2));
    this.replies++;
    const pending = this.take(id);
    if (tag === RETURNED) pending?.resolve(message[2]);
    else pending?.reject(failureOf(tag, message[2]));
  }

  #serve(id: number, method: string, args: unknown[]): void {
    let result: unknown;
    try {
      const apply = (): unknown => Reflect.apply(Reflect.get(this.#methods, method), this.#methods, args);
      result = this.serving ? this.serving.run(id, apply) : apply();
      if (id !== BLOCKING && isThenable(result)) {
        Promise.resolve(result).then(
          (value) => this.#reply(id, RETURNED, value),
          (thrown: unknown) => this.#reply(id, THREW, thrown),
        );
        return;
      }
    } catch (thrown) {
      return this.#reply(id, THREW, thrown);
    }
    this.#reply(id, RETURNED, result);
  }

  #reply(id: number, status: Status, value: unknown): void {
    if (id === NOTICE || this.#closed) return;
    const { port, answers, bell } = this.#wiring;
    const outlet = id === BLOCKING ? answers : port;
    try {
      post(outlet, [id, status, value]);
    } catch (thrown) {
      if (status === THREW) outlet.postMessage([id, THREW, describeThrown(value)]);
      else outlet.postMessage([id, UNCLONEABLE, cloneFault(value, "result") ?? describeThrown(thrown)]);
    }
    if (id !== BLOCKING) return;
    Atomics.store(bell, 0, 1);
    Atomics.notify(bell, 0);
  }
}

function post(port: MessagePort, message: Message): void {
  port.postMessage(isPlain(message) ? message : pack(message));
}

function read(sent: Message | Parcel): Message {
  return Array.isArray(sent) ? sent : (unpack(sent) as Message);
}

function failureOf(status: Status, value: unknown): unknown {
  return status === THREW ? value : new CloneFailure("result", value as string);
}
