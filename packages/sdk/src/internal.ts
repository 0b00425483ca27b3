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
export { nearest, suggest } from "./nearest.ts";
export { isSchema, UNCHECKED_VENDOR, type SchemaIssue } from "./schema.ts";
