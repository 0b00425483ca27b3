export * from "@mortise/sdk";
export { createHost } from "./host/create-host.ts";
export { loadConfig } from "./host/load-config.ts";
