export { init } from "./init.ts";
export { newPlugin } from "./new-plugin.ts";
export type { PluginRequest } from "./plan.ts";
export type { Outcome } from "./write.ts";
