import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";
import { inspectorPage } from "./packages/inspector/build.js";

const source = (name, file = "index") => fileURLToPath(new URL(`packages/${name}/src/${file}.ts`, import.meta.url));

const ALL = "{packages,test,host,plugins}/**/*.test.{ts,js}";

/** `npm test` leaves these to `npm run test:slow`. */
const SLOW = [
  "test/*.slow.test.js",
  // Each of these starts many processes, installs the package or waits on a clock.
  "test/{faults,authoring,package,docs,service,reload-model,isolation-crashes,watching-changes}.test.js",
  "test/{cli-process,cli-rows,cli-check,cli-dev-config,cli-bisect,argument-files,loader-tools}.test.js",
];

export default defineConfig({
  plugins: [inspectorPage],
  resolve: {
    alias: {
      "@mortise/sdk/internal": source("sdk", "internal"),
      "@mortise/sdk": source("sdk"),
      "@mortise/core/internal": source("core", "internal"),
      "@mortise/core": source("core"),
      "@mortise/testing": source("testing"),
      "mortise/testing": source("testing"),
      "@mortise/inspector": source("inspector"),
      "mortise/inspector": source("inspector"),
      mortise: source("core"),
    },
  },
  test: {
    projects: [
      { extends: true, test: { name: "quick", include: [ALL], exclude: [...defaultExclude, ...SLOW] } },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
    reporters: ["default", "./test/summary-reporter.js"],
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
