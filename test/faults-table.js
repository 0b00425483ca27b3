/**
 * Each fault that a plugin can have. `plugin` is the source of the plugin `bad`, which `check` finds loaded, or `files`
 * is what `check` is to load itself. `modes` says where the fault can occur; the default is both.
 */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { failureOf, infoOf, messagesOf } from "./isolation-support.js";
import { nextEvent } from "./support.js";

const IN_PROCESS = ["in-process"];
const ISOLATED = ["isolated"];
const NEVER = "new Promise(() => {})";
const IMPATIENT = { timeout: 4000 };

export const source = (text) => ({ "bad/index.mjs": text });
const plugin = (members) => source(`export default { ${members} };`);
const having = (text) => expect.stringContaining(text);

async function expectBlame(call, code, text = "") {
  expect(await failureOf(call)).toMatchObject({ code, plugin: "bad", message: having(text) });
}

const loadFails = (code, text) => (host) => expectBlame(host.load("bad"), code, text);

const callFails = (hook, code, text) => (host) => expectBlame(host.invoke(hook, [true]), code, text);

const unloadLogs = (text, first) => async (host) => {
  first?.(host);
  await host.unload("bad");
  await expect
    .poll(() => messagesOf(host), { timeout: 30_000 })
    .toContainEqual(expect.stringMatching(new RegExp(`plugin "bad"[^]*${text}`)));
};

/** A worker's end fails the call, and the next call finds a new worker. */
const crash = (name, body, hook, code, text, options) => ({
  name,
  modes: ISOLATED,
  options,
  plugin: `hooks: { ${hook}(fail) { if (!fail) return "back"; ${body}; return ${NEVER}; } }`,
  async check(host) {
    await callFails(hook, code, text)(host);
    expect(await host.invoke(hook, [false])).toBe("back");
  },
});

const stray = (name, body) => ({
  name,
  modes: IN_PROCESS,
  options: { guardProcess: true },
  plugin: `hooks: { ask() { ${body}; } }`,
  async check(host) {
    const failed = nextEvent(host, "failed", "bad");
    await host.hooks.ask.promise();
    expect((await failed).error).toMatchObject({ code: "PLUGIN_CRASHED", message: having("boom") });
  },
});

const THROW_LATER = `setTimeout(() => { throw new Error("boom"); })`;
const REJECT = `Promise.reject(new Error("boom"))`;

const THROWN = {
  null: "null",
  undefined: "undefined",
  "a string": `"text"`,
  "a symbol": "Symbol()",
  "a frozen object": "Object.freeze(Object.create(null))",
  "a getter that throws": `{ get message() { throw 1; }, get stack() { throw 2; } }`,
  "a revoked proxy": "(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))",
  "its own cause": `((error) => Object.assign(error, { cause: error, self: error }))(new Error("x"))`,
};

const time = [
  {
    name: "an import never ends",
    options: IMPATIENT,
    files: source(`await ${NEVER};`),
    check: loadFails("TIMEOUT", "import"),
  },
  {
    name: "a setup never ends",
    options: IMPATIENT,
    files: plugin(`setup: () => ${NEVER}`),
    check: loadFails("TIMEOUT", "setup"),
  },
  {
    name: "a call outlasts the drain",
    options: IMPATIENT,
    plugin: `hooks: { ask: () => ${NEVER} }`,
    check: unloadLogs("drain took more", (host) => host.hooks.ask.promise().catch(() => {})),
  },
  {
    name: "a disposer never ends",
    options: IMPATIENT,
    plugin: `setup(ctx) { ctx.onDispose(() => ${NEVER}); }`,
    check: unloadLogs("disposal took more"),
  },
  {
    name: "a handler is late, and rejects afterwards",
    plugin: `hooks: {
      timed() { return new Promise((_, reject) => (this.state.reject = reject)); },
      async ask() { this.state.reject(new Error("late")); await new Promise(setImmediate); return "fine"; } }`,
    async check(host) {
      await callFails("timed", "TIMEOUT", `hook "timed"`)(host);
      expect(await host.hooks.ask.promise()).toBe("fine");
    },
  },
];

const errors = [
  ...Object.entries(THROWN).map(([name, value]) => ({
    name: `a handler throws ${name}`,
    plugin: `hooks: { ask() { throw ${value}; } }`,
    check: callFails("ask", "HANDLER_FAILED"),
  })),
  { name: "an import throws null", files: source("throw null;"), check: loadFails("IMPORT_FAILED") },
  { name: "a setup throws null", files: plugin("setup() { throw null; }"), check: loadFails("SETUP_FAILED") },
  {
    name: "a disposer throws",
    plugin: `setup(ctx) { ctx.onDispose(() => ctx.logger.info("still")); ctx.onDispose(() => { throw null; }); }`,
    async check(host) {
      await unloadLogs("disposal failed")(host);
      expect(messagesOf(host)).toContain("[bad] still");
    },
  },
  {
    name: "a listener and the logger throw",
    options: { logger: Object.fromEntries(["debug", "info", "warn", "error"].map((level) => [level, expect.fail])) },
    files: plugin(`setup(ctx) { ctx.logger.info("hello"); }`),
    async check(host) {
      host.on("loaded", expect.fail);
      host.on("loaded", async () => expect.fail());
      const heard = nextEvent(host, "loaded", "bad");
      expect([await host.load("bad"), await heard]).toMatchObject([{ status: "active" }, { status: "active" }]);
    },
  },
  {
    name: "a sync handler returns a rejected promise",
    modes: IN_PROCESS,
    plugin: `hooks: { sync: () => ${REJECT} }`,
    check: callFails("sync", "RESULT_INVALID", "promise"),
  },
  {
    name: "several parallel handlers fail",
    plugin: `hooks: { together: () => ${REJECT} }`,
    async check(host) {
      host.hooks.together.tap("worse", expect.fail);
      const { problems } = await failureOf(host.hooks.together.promise());
      expect(problems.map((problem) => problem.plugin)).toEqual(["bad", "worse"]);
    },
  },
];

const quarantine = [
  {
    name: `a handler keeps failing on a "skip" hook`,
    options: { limits: { failures: 3 } },
    plugin: `hooks: { gather(fail) { if (fail) throw new Error("boom"); return "bad"; } }`,
    async check(host) {
      const { promise } = host.hooks.gather;
      for (const fail of [true, true, false, true, true]) await promise(fail);
      expect(infoOf(host, "bad").quarantined).toEqual([]);
      await promise(true);
      expect([infoOf(host, "bad").quarantined, await promise(false)]).toEqual([["gather"], ["healthy"]]);
      await host.reload("bad");
      expect(await promise(false)).toEqual(["bad", "healthy"]);
    },
  },
  {
    name: `a handler keeps failing on a "throw" hook`,
    plugin: `hooks: { ask: () => ${REJECT} }`,
    async check(host) {
      for (let call = 0; call < 12; call++) await callFails("ask", "HANDLER_FAILED", "boom")(host);
    },
  },
];

const isolation = [
  crash("an endless loop, with the hook's timeout", "for (;;)", "timed", "TIMEOUT", "took more than"),
  crash("an endless loop, with the host's timeout", "for (;;)", "ask", "TIMEOUT", "stopped responding", IMPATIENT),
  crash("process.exit", "process.exit(0)", "ask", "PLUGIN_CRASHED", "exited with code 0"),
  crash("a stray exception", THROW_LATER, "ask", "PLUGIN_CRASHED", "boom"),
  crash("a stray rejection", REJECT, "ask", "PLUGIN_CRASHED", "boom"),
  crash(
    "a leak",
    "for (const all = []; ; ) all.push(new Array(1e4).fill(0))",
    "ask",
    "PLUGIN_CRASHED",
    "`memoryMb` is 64",
    {
      isolate: { bad: { memoryMb: 64 } },
    },
  ),
  ...[
    { name: "an endless loop in an import", files: source("for (;;);"), check: loadFails("TIMEOUT", "import") },
    {
      name: "an endless loop in a setup",
      files: plugin("setup() { for (;;); }"),
      check: loadFails("TIMEOUT", "setup"),
    },
    {
      name: "an endless loop in a disposer",
      plugin: "setup(ctx) { ctx.onDispose(() => { for (;;); }); }",
      check: unloadLogs("disposal took more"),
    },
  ].map((fault) => ({ ...fault, options: IMPATIENT })),
  {
    name: "process.exit in an import",
    files: source("process.exit(1);"),
    check: loadFails("PLUGIN_CRASHED", "import"),
  },
  { name: "a sync hook", files: plugin("hooks: { sync() {} }"), check: loadFails("SIGNATURE_MISMATCH", "isolated") },
  {
    name: "an argument that cannot be cloned",
    plugin: "hooks: { ask() {} }",
    check: (host) => expectBlame(host.hooks.ask.promise(expect), "ARGUMENT_INVALID", `argument "value"`),
  },
  {
    name: "crash after crash",
    options: { limits: { crashes: 2 } },
    plugin: "hooks: { ask: () => process.exit(), gather: () => process.exit() }",
    async check(host) {
      for (let call = 0; call < 4; call++) await callFails("ask", "PLUGIN_CRASHED")(host);
      expect([infoOf(host, "bad").status, await host.hooks.gather.promise()]).toEqual(["failed", ["healthy"]]);
    },
  },
].map((fault) => ({ ...fault, modes: ISOLATED }));

const pipeAt = (file, code) => ({
  name: `a FIFO in place of ${file}`,
  files: { "bad/package.json": { main: "entry.mjs" }, "bad/entry.mjs": `import "./inner.mjs";`, "bad/inner.mjs": "" },
  async check(host, { root, skip }) {
    if (process.platform === "win32") skip("Windows has no FIFOs");
    execFileSync("sh", ["-c", `rm "$0" && mkfifo "$0"`, join(root, "bad", file)]);
    await loadFails(code)(host);
  },
});

const manifest = (fields) => ({ ...plugin("setup() {}"), "bad/package.json": { main: "index.mjs", ...fields } });

const limits = [
  {
    name: "a loop hook never ends",
    options: { limits: { loopRounds: 50 } },
    plugin: "hooks: { again: () => true }",
    check: (host) => expectBlame(host.hooks.again.promise(), "LIMIT_EXCEEDED", "loopRounds"),
  },
  {
    name: "a sync hook calls itself without end",
    modes: IN_PROCESS,
    plugin: "hooks: { sync() { return this.hooks.sync.call(); } }",
    async check(host) {
      await expectBlame(host.hooks.sync.call, "LIMIT_EXCEEDED");
      expect((await failureOf(host.hooks.sync.call)).message.length).toBeLessThan(300);
    },
  },
  {
    name: "a manifest is too large",
    options: { limits: { manifestBytes: 100 } },
    files: manifest({ description: "x".repeat(100) }),
    check: loadFails("MANIFEST_INVALID", "manifestBytes"),
  },
  {
    name: "there are too many plugins",
    options: { limits: { plugins: 1 } },
    files: manifest(),
    check: async (host) => expect(await failureOf(host.load("bad"))).toMatchObject({ code: "LIMIT_EXCEEDED" }),
  },
  {
    name: "an entry lies outside its folder",
    files: { ...manifest({ main: "../outside.mjs" }), "outside.mjs": "export function setup() {}" },
    check: loadFails("MANIFEST_INVALID", "outside"),
  },
  pipeAt("package.json", "MANIFEST_INVALID"),
  pipeAt("entry.mjs", "ENTRY_NOT_FOUND"),
  pipeAt("inner.mjs", "IMPORT_FAILED"),
];

const strays = [stray("an uncaught exception", THROW_LATER), stray("an unhandled rejection", REJECT)];

export const faults = { time, errors, quarantine, "stray errors": strays, isolation, limits };
