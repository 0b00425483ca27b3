import { MortiseError, type Host } from "@mortise/core";

export interface InspectOptions {
  /** On the loopback address. The default, 0, takes a free one. */
  readonly port?: number | undefined;
  /** The most calls that are kept. The default is 500. */
  readonly calls?: number | undefined;
  /** The most memory that they take. The default is 32 MB. */
  readonly bytes?: number | undefined;
}

export interface Inspector extends AsyncDisposable {
  /** It holds the token: whoever has it can call hooks and change settings. */
  readonly url: string;
  /** Stops serving and recording. The host goes on. */
  close(): Promise<void>;
}

const RANGES = { port: [0, 65_535], calls: [1, 100_000], bytes: [10_000, 2 ** 32] } as const;

function check(host: Host, options: InspectOptions): void {
  const refuse = (message: string, hint?: string): never => {
    throw new MortiseError({ code: "OPTIONS_INVALID", message, ...(hint && { hint }) });
  };
  if (typeof host?.describe !== "function") refuse("inspect() needs a host", "pass what `await createHost()` gives");
  if (typeof options !== "object" || options === null) refuse("the options of inspect() must be an object");
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(RANGES, key)) refuse(`inspect() has no option "${key}"`, "it takes port, calls and bytes");
    const [least, most] = RANGES[key as keyof typeof RANGES];
    if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= most)) {
      refuse(`the option "${key}" of inspect() must be a whole number from ${least} to ${most}`);
    }
  }
}

/** Records a host's calls, and serves a page that shows them with its plugins and hooks. */
export async function inspect(host: Host, options: InspectOptions = {}): Promise<Inspector> {
  check(host, options);
  const { port = 0, calls = 500, bytes = 32 * 1024 * 1024 } = options;
  // Imported here, so that an application can import this entry and still pay nothing until it opens the page.
  const { open } = await import("./open-inspector.ts");
  const { url, close } = await open(host, port, { calls, bytes });
  return { url, close, [Symbol.asyncDispose]: close };
}
