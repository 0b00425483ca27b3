import assert from "node:assert/strict";
import { Session } from "node:inspector";
import { report } from "./program.js";

const ON_DEMAND = /\/dist\/(?:cli|worker|chunk-(?:watch|observe|sync|engine|isolate|guard|scaffold)[^/]*)\.js$/;
const ALLOWED_PACKAGES = ["semver", "tapable"];

// The inspector sees every script, however it was loaded.
const scripts = [];
const session = new Session();
session.connect();
session.on("Debugger.scriptParsed", ({ params }) => scripts.push(params.url));
session.post("Debugger.enable");
await import("./empty-host.js");
session.disconnect();

const packageOf = (url) => /.*\/node_modules\/([^/]+)/.exec(url)?.[1];
const loaded = scripts.filter((url) => url.includes("/dist/") || packageOf(url));
const unwanted = (url) => (packageOf(url) ? !ALLOWED_PACKAGES.includes(packageOf(url)) : ON_DEMAND.test(url));

assert.ok(loaded.includes(new URL("../../dist/index.js", import.meta.url).href));
assert.deepEqual(loaded.filter(unwanted), []);
report({ "files loaded": loaded.length });
