import { defineConfig } from "mortise";
import { contract } from "./host/contract.ts";

const READING_ORDER =
  "host plugins filters service deploying observing changing contracts discovery loading reloading faults cli argument-files testing reference errors";

/** The options of the reference application. `npm start` and the `mortise` command both read them. */
export default defineConfig({
  contract,
  root: import.meta.dirname,
  dirs: ["plugins"],
  config: { theme: { first: READING_ORDER.split(" ").map((name) => `${name}.md`) } },
});
