import { describe, expect, test, vi } from "vitest";
import { failureOf, IMPORT_MORTISE, infoOf, isolated, messagesOf, plugin, runNode } from "./isolation-support.js";
import { folder, nextEvent, write } from "./support.js";

/** Its handlers run the action that their argument names, and otherwise give the worker's id. */
const actor = (members = "") =>
  plugin(
    `hooks: { ask: act, timed: act, gather: act }, ${members}`,
    `import { threadId } from "node:worker_threads";
    const actions = {
      exit: () => process.exit(3),
      spin() { for (;;); },
      async churn() { for (;;) await null; },
      shout() { for (;;) this.logger.debug(); },
      hang: () => new Promise(() => {}),
    };
    function act(name) { return name ? actions[name].call(this) : threadId; }`,
  );

const logged = (host, text) => vi.waitFor(() => expect(messagesOf(host).join()).toContain(text), { timeout: 30_000 });

test("a crash fails every call in flight, each under its own hook, and later calls wait for a new worker", async () => {
  const { host } = await isolated(actor());
  const first = await host.hooks.ask.promise();
  const errors = await Promise.all([host.hooks.ask.promise("hang"), host.hooks.timed.promise("exit")].map(failureOf));
  expect(errors).toMatchObject(["ask", "timed"].map((hook) => ({ code: "PLUGIN_CRASHED", plugin: "p", hook })));
  expect(errors[0].message).toContain("exited with code 3");
  const later = new Set(await Promise.all([1, 2, 3].map(() => host.hooks.ask.promise())));
  expect([later.size, later.has(first), infoOf(host).status]).toEqual([1, false, "active"]);
});

test.each(["spin", "churn", "shout"])("an endless loop (%s) ends with the hook's timeout", async (action) => {
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  const { host } = await isolated(actor(), { timeout: Infinity, logger });
  const first = await host.hooks.ask.promise();
  const errors = await Promise.all([host.hooks.timed.promise(action), host.hooks.ask.promise("hang")].map(failureOf));
  expect(errors).toMatchObject([{ code: "TIMEOUT" }, { code: "TIMEOUT" }]);
  expect(await host.hooks.ask.promise()).not.toBe(first);
});

test("a call that is merely late costs the worker nothing", async () => {
  const { host } = await isolated(actor());
  const first = await host.hooks.ask.promise();
  expect(await failureOf(host.hooks.timed.promise("hang"))).toMatchObject({ code: "TIMEOUT", hook: "timed" });
  expect(await host.hooks.ask.promise()).toBe(first);
});

test("a heap too small to start in is refused", async () => {
  const { host } = await isolated(actor(), { isolate: { p: { memoryMb: 1 } } });
  expect(infoOf(host).error).toMatchObject({ code: "OPTIONS_INVALID", hint: "give it 16 or more" });
});

test("a reload replaces a version that is stuck", async () => {
  const { host } = await isolated(actor(), { timeout: 5000 });
  const stuck = failureOf(host.hooks.ask.promise("spin"));
  await host.reload("p");
  expect(await host.hooks.ask.promise()).toBeTypeOf("number");
  expect((await stuck).code).toMatch(/^(TIMEOUT|PLUGIN_CRASHED)$/);
});

test("crashes in a row back off, then fail the plugin until it reloads", async () => {
  const { host } = await isolated(actor(), { limits: { crashes: 3 } });
  const failed = nextEvent(host, "failed");
  for (const action of ["exit", "exit", undefined, "exit", "exit"])
    await host.hooks.ask.promise(action).catch(() => {});
  expect(infoOf(host).status).toBe("active");
  await failureOf(host.hooks.ask.promise("exit"));
  expect(await failed).toMatchObject({ name: "p", status: "failed", error: { code: "PLUGIN_CRASHED" } });
  expect(
    messagesOf(host)
      .join()
      .match(/(?<=restarting in )\d+/g),
  ).toEqual(["50", "100", "50", "100"]);

  expect((await failureOf(host.hooks.ask.promise())).message).toContain("given up after 3 crashes in a row");
  expect(await host.hooks.gather.promise()).toEqual([]);
  await host.reload("p");
  expect(await host.hooks.ask.promise()).toBeTypeOf("number");
});

test("a plugin that crashes by itself after every start is given up", async () => {
  const stray = `setup() { setTimeout(() => { throw null; }, 100); }`;
  const { host } = await isolated(actor(stray), { limits: { crashes: 2 } });
  await logged(host, "given up after 2 crashes");
  expect(infoOf(host).status).toBe("failed");
});

test("no call skips a tap while its worker restarts, and the tap is not doubled", async () => {
  const { host } = await isolated(actor(`setup(ctx) { ctx.hooks.text.tap("mark", (text) => text + "!"); }`));
  await failureOf(host.hooks.ask.promise("exit"));
  expect(await host.hooks.text.promise("during")).toBe("during!");
  expect(await host.hooks.text.promise("after")).toBe("after!");
});

test("a restarted setup can call a hook that the plugin itself implements", async () => {
  const { host } = await isolated(actor(`async setup(ctx) { ctx.logger.info(await ctx.hooks.gather.promise()); }`));
  await failureOf(host.hooks.ask.promise("exit"));
  expect(await host.hooks.ask.promise()).toBeTypeOf("number");
  expect(messagesOf(host)).toEqual(["[p] []", expect.stringContaining("restarting"), "[p] []"]);
});

test("a new worker gets the latest `replay` call, and only its own disposers run", async () => {
  const { host } = await isolated(
    plugin(
      `hooks: { ready(value) { heard = value; }, ask: (exit) => (exit ? process.exit() : heard) },
      setup(ctx) { ctx.onDispose(() => ctx.logger.info("disposed")); }`,
      "let heard;",
    ),
  );
  await host.hooks.ready.promise("go");
  await failureOf(host.hooks.ask.promise(true));
  expect(await host.hooks.ask.promise()).toBe("go");
  await host.close();
  expect(messagesOf(host)).toEqual([expect.stringContaining("restarting"), "[p] disposed"]);
});

test("a restart refuses files that now have other handlers, and the waiting call learns why", async () => {
  const { host, root } = await isolated(actor(), { limits: { crashes: 2 } });
  write(root, plugin(`hooks: { other: () => "wrong" }`));
  await failureOf(host.hooks.ask.promise("exit"));
  expect((await failureOf(host.hooks.ask.promise())).message).toContain("its files have changed");
});

test("an exclusive version whose worker died in its disposal comes back in a new one", async () => {
  const { host, root } = await isolated(actor("exclusive: true, setup(ctx) { ctx.onDispose(() => process.exit()); }"));
  const first = await host.hooks.ask.promise();
  write(root, actor(`exclusive: true, setup(ctx) { if (threadId === ${first + 1}) throw new Error("broken"); }`));
  expect(await failureOf(host.reload("p"))).toMatchObject({ code: "SETUP_FAILED" });
  expect(await host.hooks.ask.promise()).toBe(first + 2);
});

test("closing during a restart starts no further worker", async () => {
  const { host } = await isolated(actor(`setup(ctx) { ctx.logger.info("up"); }`));
  await failureOf(host.hooks.ask.promise("exit"));
  await host.close();
  expect(messagesOf(host)).toEqual(["[p] up", expect.stringContaining("restarting")]);
});

describe("the process", () => {
  const program = (body) => `${IMPORT_MORTISE}
    const contract = defineContract({ name: "app", version: "1.0.0", hooks: {
      ask: hook.first({ async: true, params: [param("value", typed())] }) } });
    const host = await createHost({ contract, isolate: ["p"], logger: { ...console, error() {} } });
    ${body}`;
  const files = plugin(`setup() { setInterval(() => {}, 1000); }, hooks: { async ask(value) {
    if (value === "exit") process.exit(3);
    await new Promise((resolve) => setTimeout(resolve, 50).unref());
    for (const n of [1, 2]) console.log(n);
    return "done";
  } }`);
  const ask = "console.log(await host.hooks.ask.promise());";
  const crash = `await host.hooks.ask.promise("exit").catch(() => {});`;

  test.each([
    ["ends beside an idle worker", "", ""],
    ["lasts for a call in flight, and keeps all its output", ask, "1\n2\ndone\n"],
    ["ends during a restart that nobody waits for", crash, ""],
    ["lasts for a call that waits for a restart", crash + ask, "1\n2\ndone\n"],
    ["lasts until the host is closed", `await host.close(); console.log("closed");`, "closed\n"],
  ])("%s", async (_, body, stdout) => {
    const root = folder({ ...files, "main.mjs": program(body) });
    expect(await runNode(root, ["main.mjs"])).toEqual({ code: 0, stdout, stderr: "" });
  });

  test("may have flags that a worker cannot take", async () => {
    const args = ["--input-type=module", "--stack-trace-limit=20", "--eval", program(ask)];
    expect(await runNode(folder(files), args)).toEqual({ code: 0, stdout: "1\n2\ndone\n", stderr: "" });
  });
});
