import { createHost, defineContract, param, typed } from "mortise";

export { hook } from "mortise";

export const typedParams = (...names) => names.map((name) => param(name, typed()));

const ignore = () => {};

/** A host with default settings, except that a plugin that fails to start fails the benchmark. */
export const startHost = (hooks, dirs, options) =>
  createHost({
    contract: defineContract({ name: "bench", version: "1.0.0", hooks }),
    root: dirs[0],
    dirs,
    strict: true,
    logger: { debug: ignore, info: ignore, warn: console.error, error: console.error },
    ...options,
  });
