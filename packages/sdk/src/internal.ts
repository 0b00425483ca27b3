/** Shared with the other packages of the workspace. Not part of the public interface. */
export {
  contractProblems,
  declaredNames,
  hookNameProblems,
  hookProblems,
  isDefinition,
  isRecord,
  LONGEST_TIMER,
} from "./declaration.ts";
export { nearest, shortened, suggest } from "./nearest.ts";
export type { ParentLogger } from "./options.ts";
export type { SettingsFor } from "./registry.ts";
export { followRef, isSchema, UNCHECKED_VENDOR, type SchemaIssue } from "./schema.ts";
