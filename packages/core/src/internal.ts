/** Shared with the other packages of the workspace. Not part of the public interface. */
export { nameAt } from "./discover/index.ts";
export { runExamples, type ExampleRun } from "./verify/examples.ts";
export { within } from "./deadline.ts";
export { resultSchema } from "./dispatch/checks.ts";
export { choicesIn, followConfig, type ConfigFile } from "./follow-config.ts";
export { jsonSchemaOf, typeText } from "./validate/schema.ts";
export { signatureOf } from "./validate/signature.ts";
