import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (name) => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));

export default defineConfig({
  resolve: { alias: Object.fromEntries(["sdk", "core", "testing"].map((name) => [`@mortise/${name}`, source(name)])) },
  test: {
    include: ["{packages,test,host,plugins}/**/*.test.{ts,js}"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
