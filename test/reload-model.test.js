/** Random loads, reloads, unloads, calls and snapshots, checked against a model of which versions should be in service. */
import { hook, param, typed } from "@mortise/core";
import fc from "fast-check";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { contractOf, folder, logsOf, start, write } from "./support.js";

const REQUIRES = { base: [], lock: ["base"], top: ["lock"], side: ["base"], alone: [], guard: ["lock"] };
const NAMES = Object.keys(REQUIRES);
const contract = contractOf({
  visit: hook.collect({ params: [param("turns", typed())], returns: typed(), async: true }),
  enter: hook.first({ async: true }),
  knock: hook.first({}),
  relay: hook.first({ params: [param("turns", typed())], async: true }),
});
/** The required plugin, and those that it needs. */
const PROTECTED = ["guard", "lock", "base"];

const FAULTS = {
  none: "",
  syntax: "const (",
  signature: "hooks.visit = 5;",
  setup: `broken = true;`,
};

function filesOf(name, version, fault) {
  const requires = Object.fromEntries(REQUIRES[name].map((other) => [other, "*"]));
  return {
    [`${name}/package.json`]: { name, type: "module", plugin: { requires } },
    [`${name}/index.js`]: `
      import { hook, typed } from "mortise";
      const self = { name: "${name}", version: ${version}, setups: 0, disposals: 0 };
      let broken = false;
      export const exclusive = ${name === "lock"};
      export const defines = { self: hook.first({ params: [], returns: typed(), default: () => self }) };
      export const hooks = { visit(turns) { return this.config.visit(self, turns); } };
      if (self.name === "guard") {
        hooks.enter = hooks.knock = () => "denied";
        hooks.relay = async function (turns) { await this.config.visit(self, turns); return this.hooks.visit.promise(1); };
      }
      export async function setup(ctx) {
        self.uses = ${JSON.stringify(REQUIRES[name])}.map((other) => ctx.hooks[other + ".self"].call());
        await ctx.config.setup(self, ctx);
        if (broken) throw new Error("broken");
        ctx.config.keepCalling(ctx);
      }
      ${FAULTS[fault]}`,
  };
}

const isLive = ({ setups, disposals }) => setups === disposals + 1;

/** What the plugins call back into. It notes every rule that is broken. */
function createReferee() {
  const [modules, violations] = [new Set(), []];
  const demand = (holds, rule) => holds || violations.push(rule);
  const setup = async (self, ctx) => {
    const rival = [...modules].some((other) => other.name === self.name && isLive(other));
    demand(self.name !== "lock" || !rival, "two versions of an exclusive plugin");
    modules.add(self);
    self.setups++;
    ctx.onDispose(() => {
      demand(self.uses.every(isLive), `a dependency of ${self.name} was disposed of before it`);
      self.disposals++;
    });
    await nextTurn();
  };
  const visit = async (self, turns) => {
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    demand(isLive(self), `a call ran on a disposed ${self.name}`);
    return self;
  };
  const refused = ({ code, message }) => demand(["PLUGIN_RELOADING", "HOST_CLOSED"].includes(code), message);
  const denied = (answer) => demand(answer === "denied", "a call passed the guard");
  /** As a server would, from the end of its setup until it is disposed of. */
  const keepCalling = ({ hooks, onDispose }) => {
    const call = () => {
      timer = setImmediate(call);
      hooks.enter.promise().then(denied, refused);
      (async () => hooks.knock.call())().then(denied, refused);
      hooks.visit.promise(2).catch(refused);
    };
    let timer = setImmediate(call);
    onDispose(() => clearImmediate(timer));
  };
  return { modules, violations, demand, setup, visit, keepCalling };
}

const name = fc.constantFrom(...NAMES);
const fault = fc.constantFrom("none", "none", "none", "syntax", "signature", "setup");
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ action: fc.constant("save"), name, fault }) },
  { weight: 1, arbitrary: fc.record({ action: fc.constant("unload"), name }) },
  { weight: 2, arbitrary: fc.record({ action: fc.constant("call"), turns: fc.nat(40) }) },
  { weight: 2, arbitrary: fc.record({ action: fc.constant("snapshot"), turns: fc.nat(20) }) },
);

async function play(steps) {
  const referee = createReferee();
  const root = folder(Object.assign({}, ...NAMES.map((each) => filesOf(each, 0, "none"))));
  const config = Object.fromEntries(NAMES.map((each) => [each, referee]));
  const host = await start({ root, contract, config, plugins: NAMES, strict: true, required: ["guard"] });
  const request = async (turns) => {
    const snapshot = host.snapshot();
    const seen = [...(await snapshot.hooks.visit.promise(turns)), ...(await snapshot.hooks.relay.promise(turns))];
    referee.demand(snapshot.hooks.knock.call() === "denied", "a snapshot passed the guard");
    snapshot.release();
    referee.demand(new Set(seen).size === new Set(seen.map((self) => self.name)).size, "a snapshot saw two versions");
    referee.demand(
      seen.every(({ uses }) => uses.every((used) => seen.includes(used))),
      "a snapshot saw a mix of versions",
    );
  };
  const call = async (turns) => {
    const seen = await host.hooks.visit.promise(turns);
    referee.demand(
      seen.every(({ uses }) => uses.every((used) => seen.includes(used))),
      "a call saw a mix of versions",
    );
    referee.demand(new Set(seen.map((self) => self.name)).size === seen.length, "a call saw a plugin twice");
    return Object.fromEntries(seen.map((self) => [self.name, self.version]));
  };
  let busy = true;
  const pending = [
    (async () => {
      while (busy) await Promise.all([call(1), nextTurn()]);
    })(),
    (async () => {
      while (busy) await request(1);
    })(),
  ];

  const listed = new Set(NAMES);
  const onDisk = Object.fromEntries(NAMES.map((each) => [each, { version: 0, fault: "none" }]));
  let model = await call(0);
  try {
    for (const [index, { action, name, fault, turns }] of steps.entries()) {
      if (action === "call") pending.push(call(turns));
      else if (action === "snapshot") pending.push(request(turns));
      else if (action === "unload" && PROTECTED.includes(name)) {
        await expect(host.unload(name)).rejects.toHaveProperty("code", "PLUGIN_REQUIRED");
      } else if (action === "unload" && listed.delete(name)) {
        await host.unload(name);
        const stays = (each) => each !== name && REQUIRES[each].every(stays);
        model = Object.fromEntries(Object.entries(model).filter(([each]) => stays(each)));
      } else if (action === "save") {
        onDisk[name] = { version: index + 1, fault };
        write(root, filesOf(name, index + 1, fault));
        const change = listed.has(name) ? host.reload(name) : host.load(name);
        listed.add(name);
        const succeeded = await change.then(
          () => true,
          () => false,
        );
        const now = await call(0);
        if (fault !== "none") expect(succeeded).toBe(false);
        if (
          [...listed].every((each) => onDisk[each].fault === "none") &&
          REQUIRES[name].every((each) => each in model)
        ) {
          expect(succeeded).toBe(true);
        }
        if (succeeded) expect(now[name]).toBe(index + 1);
        // Whatever else changed is what lies on disk, and nothing that worked is gone.
        const allowed = (each) => (succeeded ? [model[each], onDisk[each].version] : [model[each]]);
        for (const each of new Set([...Object.keys(model), ...Object.keys(now)]))
          expect(allowed(each)).toContain(now[each]);
        model = now;
      }
      expect(await call(0)).toEqual(model);
    }
  } finally {
    busy = false;
    await Promise.all([...pending, host.close()]);
  }
  expect(referee.violations).toEqual([]);
  expect(logsOf(host).filter(({ message }) => message.includes("TIMEOUT"))).toEqual([]);
  expect([...referee.modules].filter(({ setups, disposals }) => setups !== disposals)).toEqual([]);
}

test("no call passes the guard, or sees a mix of versions or a disposed plugin; every drain ends; every setup has one disposal", async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 30, size: "max" }), play), {
    seed: 20,
    numRuns: 60,
  });
}, 240_000);
