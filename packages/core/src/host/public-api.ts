// What a plugin with no copy of its own gets from `import "mortise"`. A live binding, since index.ts imports this.
export * as publicApi from "../index.ts";
