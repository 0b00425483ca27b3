import { MortiseError } from "@mortise/sdk";
import { pathToFileURL } from "node:url";
import { MessageChannel, SHARE_ENV, Worker } from "node:worker_threads";
import { within } from "../deadline.ts";
import { ownManifest } from "../load/own.ts";
import type { Candidate } from "../model.ts";
import { Crash, exited, RELEASED, STUCK, threw, unreadable } from "./crash.ts";
import { Link, type Pending } from "./link.ts";
import type { LoadMethods, ThreadMethods, WorkerData, WorkerMethods } from "./protocol.ts";
import { Watchdog } from "./watchdog.ts";

export interface ThreadOptions {
  readonly candidate: Candidate;
  readonly timeout: number;
  readonly memoryMb: number | undefined;
}

/** The host's side of an `around` that is running in the worker. */
export interface Enclosure {
  next(attempt: number, args: unknown[]): unknown;
  rethrow(attempt: number): void;
}

/** The built worker, also for tests that import the source, and for a bundle that has the package installed beside it. */
function starterFor({ name, label }: Candidate): URL {
  const manifest = ownManifest();
  if (manifest === undefined) {
    const message = "`isolate` needs Mortise's worker file, which a bundle does not hold";
    const hint = "install mortise beside the bundle, and keep it out of the bundle (`--external:mortise`)";
    throw new MortiseError({ code: "IMPORT_FAILED", plugin: name, file: label, message, hint });
  }
  const entry = new URL("dist/worker.js", pathToFileURL(manifest));
  // A worker inherits the process's flags, and under `--input-type` Node refuses a file as an entry point.
  return new URL(`data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(entry.href)};`)}`);
}

// A worker at its heap limit gets 16 MB more in which to stop. If one collection of the young generation moves more
// than that, as it can at the default size on Node 24, V8 aborts the whole process.
const YOUNG_MB = 12;

/** One worker, from its start to its end. */
export class Thread {
  readonly link: Link<WorkerMethods>;
  readonly watchdog: Watchdog;
  readonly enclosures = new Map<number, Enclosure>();
  /** Whether a waiting request keeps the process alive. A restart that nobody waits for does not. */
  holdsProcess = true;
  crash: Crash | undefined;
  onCrash: ((crash: Crash) => void) | undefined;
  readonly #options: ThreadOptions;
  readonly #worker: Worker;
  readonly #exit: Promise<unknown>;

  constructor(options: ThreadOptions, methods: LoadMethods) {
    const { candidate, timeout, memoryMb } = options;
    this.#options = options;
    const starter = starterFor(candidate);
    // Channels of our own leave `parentPort` to libraries that write to it whenever they find themselves in a worker.
    const [calls, answers] = [new MessageChannel(), new MessageChannel()];
    const bell = new Int32Array(new SharedArrayBuffer(4));
    const worker = (this.#worker = new Worker(starter, {
      name: `mortise: ${candidate.name}`,
      workerData: { port: calls.port2, answers: answers.port2, bell, argv: process.argv } satisfies WorkerData,
      transferList: [calls.port2, answers.port2],
      env: SHARE_ENV,
      resourceLimits: { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: YOUNG_MB },
    }));
    this.link = new Link({ port: calls.port1, answers: answers.port1, bell }, { ...methods, ...this.#methods() });
    this.watchdog = new Watchdog(this.link, timeout, () => this.end(new Crash(candidate, STUCK)));
    this.link.onBusy = (busy) => {
      if (busy) this.watchdog.watch();
      if (busy && this.holdsProcess) worker.ref();
      else worker.unref();
    };
    const died = (crash: Crash): void => {
      this.link.drain();
      this.end(crash);
    };
    calls.port1.on("messageerror", (cause) => this.end(new Crash(candidate, unreadable(cause))));
    worker.on("error", (cause) => died(new Crash(candidate, threw(cause, memoryMb))));
    worker.on("exit", (code) => died(new Crash(candidate, exited(code))));
    this.#exit = new Promise((resolve) => worker.once("exit", resolve));
    calls.port1.unref();
    worker.unref();
  }

  #methods(): ThreadMethods {
    return {
      write: (stream, chunk, encoding) => void process[stream].write(chunk, encoding),
      next: (call, attempt, args) => {
        const enclosure = this.enclosures.get(call);
        if (enclosure) return enclosure.next(attempt, args);
        const { name, label } = this.#options.candidate;
        const message = "next() was called after the call had ended";
        throw new MortiseError({ code: "HANDLER_FAILED", plugin: name, file: label, message });
      },
      rethrow: (call, attempt) => this.enclosures.get(call)?.rethrow(attempt),
    };
  }

  /** Fails a request with `late()` unless the function returned is called within `ms`. */
  limit(id: number, ms: number, late: () => Error): () => void {
    let running = true;
    const stop = (): void => {
      if (running) this.watchdog.timed--;
      running = false;
      clearTimeout(timer);
    };
    const timer = setTimeout(() => {
      stop();
      const pending = this.link.take(id);
      if (pending) this.watchdog.suspect();
      pending?.reject(late());
    }, ms).unref();
    this.watchdog.timed++;
    return stop;
  }

  /** Runs a stage of the plugin's life, such as its import, within the host's `timeout`. */
  async stage<T>(name: string, send: (pending: Pending) => number): Promise<T> {
    const { candidate, timeout } = this.#options;
    const late = (): MortiseError => {
      const hint = "look for an endless loop or a promise that never settles, or raise `timeout`";
      const message = `its ${name} took more than ${timeout} ms`;
      return new MortiseError({ code: "TIMEOUT", plugin: candidate.name, file: candidate.label, message, hint });
    };
    let stop: (() => void) | undefined;
    try {
      // The time that Node takes to start a worker is not the plugin's.
      if (this.link.replies === 0) await this.link.request("ping");
      return await new Promise<T>((resolve, reject) => {
        const id = send({ resolve, reject });
        if (timeout !== Infinity) stop = this.limit(id, timeout, late);
      });
    } catch (thrown) {
      throw thrown instanceof Crash ? thrown.during(`its ${name}`) : thrown;
    } finally {
      stop?.();
    }
  }

  /** Ends the worker, and fails every request that waits for it. */
  end(crash: Crash): void {
    if (this.crash) return;
    this.crash = crash;
    void this.#worker.terminate();
    this.link.close(crash);
    this.onCrash?.(crash);
  }

  /** Resolves when the worker's ports and files are free. One that is blocked in a system call cannot be waited for. */
  async release(): Promise<void> {
    const released = new Crash(this.#options.candidate, RELEASED);
    this.onCrash = undefined;
    this.end(released);
    this.#worker.ref();
    await within(this.#exit, this.#options.timeout, () => released).catch(() => this.#worker.unref());
  }
}
