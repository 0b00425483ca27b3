import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Imports point one way: cli, then inspector and testing, then core, then sdk. */
const mayNotImport = (files, packages) => ({
  files,
  ignores: ["**/*.test.*", "**/*.test-d.ts"],
  rules: { "no-restricted-imports": ["error", ...packages.map((name) => `@mortise/${name}`)] },
});

export default defineConfig(
  globalIgnores(["dist/", "site/"]),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "prefer-const": "error",
      "no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [ts.configs.recommended],
    rules: {
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{packages,host,plugins}/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-d.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  mayNotImport(["packages/sdk/**"], ["core", "cli", "testing", "inspector"]),
  mayNotImport(["packages/core/**"], ["cli", "testing", "inspector"]),
  mayNotImport(["packages/inspector/**"], ["sdk", "sdk/internal", "core/internal", "cli", "testing"]),
  mayNotImport(["host/**", "plugins/**"], ["sdk", "core", "cli", "testing", "inspector"]),
);
