export { argumentsFromWords } from "./command-line.ts";
export { readRows } from "./read.ts";
export { splitWords } from "./words.ts";
export type { Row, RowSource } from "./model.ts";
