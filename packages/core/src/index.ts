export * from "@mortise/sdk";
export { createHost, loadConfig } from "./api.ts";
