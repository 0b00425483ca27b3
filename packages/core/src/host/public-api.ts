import * as mortise from "../index.ts";

/** What a plugin with no copy of its own gets from `import "mortise"`. */
export const publicApi: object = mortise;
