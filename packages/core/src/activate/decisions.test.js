/** The pure decisions of a transaction and of a call. */
import { describe, expect, test } from "vitest";
import { awaited } from "./admit.ts";
import { Generation } from "./generation.ts";
import { clusters, dependenciesOf } from "./graph.ts";
import { exclusiveIn, planChange, reachOf, undoneBy } from "./plan.ts";
import { Version } from "./version.ts";
import { drawnIn, wire } from "./wiring.ts";

const ranges = (names) => Object.fromEntries([...names].map((name) => [name, "*"]));
const candidate = (name, { requires = "", optional = "", ...more } = {}) => ({
  ...{ name, version: "1.0.0", path: `/${name}`, engines: {}, warnings: [] },
  ...{ requires: ranges(requires), optional: ranges(optional), ...more },
});
const choices = { config: new Map(), disabled: new Set(), order: [] };

describe("a plan", () => {
  // a ← b ← c; d wishes for a; l is lazy and requires x; x stands alone.
  const all = [
    candidate("a"),
    candidate("b", { requires: "a" }),
    candidate("c", { requires: "b" }),
    candidate("d", { optional: "a" }),
    candidate("x"),
    candidate("l", { requires: "x", lazy: ["h"] }),
  ];
  const standing = (each) => ({
    name: each.name,
    candidate: each,
    state: each.lazy ? "lazy" : "active",
    dependencies: dependenciesOf(each),
    hooks: new Set(),
  });
  const plugins = new Map(all.map((each) => [each.name, standing(each)]));
  const put = (names) => [...names].map((name) => plugins.get(name)?.candidate ?? candidate(name));

  function plan(change, { sharing = {}, required = "" } = {}) {
    const disk = { sharing: (name) => sharing[name] ?? [], reread: (name) => plugins.get(name)?.candidate };
    return planChange(reachOf(change, { plugins, choices }, disk, new Map()), plugins, {
      lazy: true,
      required: new Set(required),
    });
  }
  const text = (names) => [...names].map((each) => each.name ?? each).join("");
  const undone = (made, failures) =>
    text([...undoneBy(new Map(Object.entries(failures).map(([name, code]) => [name, { code }])), made)].sort());

  test("takes in dependents, optional ones too, and the plugins that share a changed file", () => {
    expect(text(plan({ put: put("a") }).order)).toBe("abcd");
    expect(text(plan({ put: put("c") }, { sharing: { c: ["d"] } }).order)).toBe("cd");
  });

  test("leaves a lazy plugin lazy, unless it is woken, configured or required", () => {
    const plans = [
      plan({ put: put("x") }),
      plan({ wake: ["l"] }),
      plan({ put: put("l"), choices }),
      plan({ put: put("x") }, { required: "l" }),
    ];
    expect(plans.map(({ needed }) => text(needed))).toEqual(["x", "l", "l", "xl"]);
  });

  test("of a removal fails the plugins that require it, and that undoes nothing unless one is required", () => {
    const { failed, candidates } = plan({ remove: ["a"] });
    const codes = Object.fromEntries(Array.from(failed, ([name, { code }]) => [name, code]));
    expect([codes, candidates.has("d")]).toEqual([{ b: "DEPENDENCY_MISSING", c: "DEPENDENCY_FAILED" }, false]);
    expect([undone(plan({ remove: ["a"] }), codes), undone(plan({ remove: ["a"] }, { required: "c" }), codes)]).toEqual(
      ["", "abc"],
    );
  });

  test("is undone only for the group in which a working plugin fails", () => {
    const batch = plan({ put: put("bxn") });
    expect(batch.groups.map(text)).toEqual(["bc", "xl", "n"]);
    expect([
      undone(batch, { c: "SETUP_FAILED" }),
      undone(batch, { n: "IMPORT_FAILED" }),
      undone(batch, { n: "VERIFY_FAILED" }),
    ]).toEqual(["bc", "", "n"]);
  });

  test("keeps a plugin that goes while the one that comes fails", () => {
    expect(undone(plan({ put: put("n"), remove: ["d"] }), { n: "IMPORT_FAILED" })).toBe("dn");
  });
});

describe("versions", () => {
  const surroundings = { required: new Set() };
  function version(name, { exclusive = false, on = [], ...manifest } = {}) {
    const handlers = on.map((hook) => ({
      plugin: name,
      hook,
      role: "handler",
      stage: 0,
      before: [],
      after: [],
      fn() {},
    }));
    return new Version(candidate(name, manifest), {
      checked: { handlers, defines: new Map(), warnings: [], exclusive },
      kind: "plugin",
      surroundings,
    });
  }

  test("move only along the diagram", () => {
    const one = version("a");
    expect(() => one.move("active")).toThrow("cannot go from checked to active");
    for (const state of ["starting", "ready", "active", "draining", "disposing", "disposed"]) one.move(state);
    expect(() => new Version(candidate("a"), "lazy").move("active")).toThrow();
  });

  test("wait for their old ones only if one of the two is exclusive, and take their dependents along", () => {
    const [old, next] = [
      [version("a"), version("b", { requires: "a" }), version("c")],
      [version("a", { exclusive: true }), version("c"), version("n", { exclusive: true })],
    ];
    expect([...exclusiveIn(next, old)]).toEqual(["a", "b"]);
  });

  test("in a new generation leave the old one as it was, and share the chains that they are not on", () => {
    const [a1, a2, b] = [version("a", { on: ["x"] }), version("a", { on: ["y"] }), version("b", { on: ["y", "z"] })];
    const first = new Generation(choices).with([a1, b]);
    const second = first.with([a2]);
    const owners = (generation, hook) => generation.chain(hook).entries.map(({ owner }) => owner);
    expect(
      [owners(first, "x"), owners(first, "y"), owners(second, "x"), owners(second, "y")].map(({ length }) => length),
    ).toEqual([1, 1, 0, 2]);
    expect([second.chain("z") === first.chain("z"), first.has(a1), second.has(a1)]).toEqual([true, true, false]);
  });
});

describe("a call to a chain that lacks a plugin", () => {
  const error = Object.assign(new Error(), { code: "its error" });
  function verdict(state, { required = false, ...call } = {}) {
    try {
      return awaited([{ name: "p", state, required, error }], { hook: "h", mayWait: () => true, ...call }).length > 0
        ? "waits"
        : "goes on";
    } catch ({ code }) {
      return code;
    }
  }
  const circle = { mayWait: () => false };

  test.each([
    ["lazy", {}, "waits"],
    ["paused", {}, "waits"],
    ["starting", {}, "waits"],
    ["ready", {}, "goes on"],
    ["starting", { inSetup: true }, "goes on"],
    ["starting", { inSetup: true, required: true }, "PLUGIN_RELOADING"],
    ["paused", circle, "PLUGIN_RELOADING"],
    ["lazy", { ...circle, inSetup: true }, "goes on"],
    ["paused", { ...circle, inSetup: true, required: true }, "PLUGIN_RELOADING"],
    ["lazy", { ended: true }, "HOST_CLOSED"],
    ["lazy", { ended: "in a disposer" }, "goes on"],
    ["failed", {}, "its error"],
    ["failed", { skips: true }, "goes on"],
    ["failed", { skips: true, required: true }, "its error"],
  ])("%s, %j: %s", (state, call, expected) => expect(verdict(state, call)).toBe(expected));
});

describe("wiring", () => {
  const plugin = (name, uses = "", provides = "", manifest) => ({
    name,
    candidate: candidate(name, manifest),
    needs: { uses: new Map([...uses].map((service) => [service, false])), provides: [...provides] },
  });
  function wired(entering, serving = {}) {
    const changes = (name) => entering.some((each) => each.name === name);
    const { order, failed } = wire(entering, new Map(Object.entries(serving)), {
      changes,
      fromApplication: (service) => service === "A",
      order: [],
    });
    return [order.join(""), ...Array.from(failed, ([name, { code }]) => `${name} ${code}`)];
  }

  test("puts providers first, also against an optional dependency", () => {
    expect(wired([plugin("a", "S"), plugin("b", "A"), plugin("c", "", "S", { optional: "a" })])).toEqual(["cab"]);
  });

  test("fails the user of nothing, the later provider, and a circle", () => {
    expect(wired([plugin("a", "X"), plugin("b", "", "S"), plugin("c", "", "S")])).toEqual([
      "b",
      "c SERVICE_CONFLICT",
      "a DEPENDENCY_MISSING",
    ]);
    expect(wired([plugin("a", "S", "T"), plugin("b", "T", "S"), plugin("c")])).toEqual([
      "c",
      "a DEPENDENCY_CYCLE",
      "b DEPENDENCY_CYCLE",
    ]);
  });

  test("leaves a service with the provider that has it", () => {
    expect(wired([plugin("a", "", "S"), plugin("z", "", "S")], { S: "z" })).toEqual(["z", "a SERVICE_CONFLICT"]);
  });

  test("draws in the users of a service that changes, and a provider that stands by", () => {
    const outside = [
      plugin("a", "S"),
      plugin("b", "T"),
      { ...plugin("c", "", "S"), error: { code: "SERVICE_CONFLICT" } },
    ];
    expect([...drawnIn([plugin("p", "", "S")], outside).keys()]).toEqual(["a", "c"]);
  });
});

test("clusters keep their order, and join through links in either direction", () => {
  expect(clusters([1, 2, 3, 4, 5], (n) => ({ 4: [1], 5: [2], 2: [4] })[n] ?? [])).toEqual([[1, 2, 4, 5], [3]]);
});
