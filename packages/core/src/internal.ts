/** Shared with the other packages of the workspace. Not part of the public interface. */
export { nameAt } from "./discover/index.ts";
export { runExamples, type ExampleRun } from "./verify/examples.ts";
