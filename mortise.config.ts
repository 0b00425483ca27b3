import { defineConfig } from "mortise";
import { contract } from "./host/contract.ts";

/** The options of the reference application. `npm start` and the `mortise` command both read them. */
export default defineConfig({
  contract,
  root: import.meta.dirname,
  dirs: ["plugins"],
});
