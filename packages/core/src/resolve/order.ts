import { MortiseError, type Problem } from "@mortise/sdk";
import type { Placement } from "../model.ts";
import { DependencyGate } from "./dependency-gate.ts";
import { append, compareNames, components, cycleThrough, showCycle, type Edges } from "./graph.ts";
import { Heap } from "./heap.ts";

interface Node<T extends Placement = Placement> {
  readonly handler: T;
  /** Its place by stage and name alone. */
  readonly rank: number;
  /** Handlers that must run later, by its `before` or their `after`. */
  readonly later: Node<T>[];
  /** Those of `later` that its own `before` names. */
  readonly overtakes: Node<T>[];
  /** The stage that it runs in, which `before` can lower and `after` can raise. */
  tier: number;
  /** The lowest stage among itself and the handlers that wait for it. */
  urgency: number;
  /** How many handlers that must run earlier have no place yet. */
  waiting: number;
  placed: boolean;
}

/** Running order: `before` and `after`; then lower stage; then dependencies before dependents; then name. */
export function orderHandlers<T extends Placement>(
  hook: string,
  handlers: readonly T[],
  dependenciesOf: (plugin: string) => readonly string[],
): T[] {
  const sorted = handlers.toSorted((a, b) => a.stage - b.stage || compareNames(a.plugin, b.plugin));
  const isFree = ({ before, after, plugin }: T): boolean =>
    before.length === 0 && after.length === 0 && dependenciesOf(plugin).length === 0;
  if (sorted.length < 2 || sorted.every(isFree)) return sorted;

  const nodes = link(sorted);
  assignTiers(hook, nodes);
  const tiers = new Map<number, Node<T>[]>();
  for (const node of nodes) append(tiers, node.tier, node);
  return [...tiers].sort(([a], [b]) => a - b).flatMap(([, members]) => orderTier(members, dependenciesOf));
}

function link<T extends Placement>(handlers: readonly T[]): Node<T>[] {
  const byPlugin = new Map<string, Node<T>[]>();
  const nodes = handlers.map((handler, rank) => {
    const { stage } = handler;
    const node: Node<T> = {
      handler,
      rank,
      later: [],
      overtakes: [],
      tier: stage,
      urgency: stage,
      waiting: 0,
      placed: false,
    };
    append(byPlugin, handler.plugin, node);
    return node;
  });
  for (const node of nodes) {
    const { plugin, before, after } = node.handler;
    const named = (names: readonly string[]): Node<T>[] =>
      names.flatMap((name) => (name === plugin ? [] : (byPlugin.get(name) ?? [])));
    for (const other of named(before)) {
      node.later.push(other);
      node.overtakes.push(other);
    }
    for (const other of named(after)) other.later.push(node);
  }
  return nodes;
}

/** Where `before` or `after` contradicts the stages, the handler that asks is the one to move. */
function assignTiers(hook: string, nodes: readonly Node[]): void {
  const groups = components(nodes, (node) => node.later);
  const tangle = groups.find((members) => members.length > 1);
  if (tangle) throw orderCycle(hook, tangle);

  const lastFirst = groups.flat();
  for (const node of lastFirst) {
    for (const other of node.overtakes) node.tier = Math.min(node.tier, other.tier);
    for (const other of node.later) node.urgency = Math.min(node.urgency, other.urgency);
  }
  for (const node of lastFirst.reverse()) {
    for (const other of node.later) other.tier = Math.max(other.tier, node.tier);
  }
  for (const node of nodes) for (const other of node.later) if (other.tier === node.tier) other.waiting++;
}

function orderTier<T extends Placement>(nodes: readonly Node<T>[], dependenciesOf: Edges<string>): T[] {
  if (nodes.length === 1) return [nodes[0]!.handler];
  const gate = new DependencyGate(
    nodes.map((node) => node.handler.plugin),
    dependenciesOf,
  );
  const ready = new Heap<{ node: Node<T>; reluctance: number }>(
    (a, b) =>
      a.node.handler.stage - b.node.handler.stage ||
      a.node.urgency - b.node.urgency ||
      a.reluctance - b.reluctance ||
      a.node.rank - b.node.rank,
  );
  const offer = (node: Node<T>): void => {
    if (node.waiting > 0) return;
    // When every handler waits for a dependency, `before` or `after` is the cause: let one go that others wait for.
    const reluctance = !gate.holds(node.handler.plugin) ? 0 : node.later.some(({ tier }) => tier === node.tier) ? 1 : 2;
    ready.push({ node, reluctance });
  };

  const byPlugin = new Map<string, Node<T>[]>();
  for (const node of nodes) {
    append(byPlugin, node.handler.plugin, node);
    offer(node);
  }
  const order: T[] = [];
  while (order.length < nodes.length) {
    const { node } = ready.pop()!;
    if (node.placed) continue;
    node.placed = true;
    order.push(node.handler);
    for (const plugin of gate.place(node.handler.plugin)) byPlugin.get(plugin)?.forEach(offer);
    for (const other of node.later) {
      if (other.tier !== node.tier) continue;
      other.waiting--;
      offer(other);
    }
  }
  return order;
}

function orderCycle(hook: string, tangle: readonly Node[]): MortiseError {
  const start = tangle.reduce((a, b) => (a.rank < b.rank ? a : b));
  const names = cycleThrough(start, new Set(tangle), (node) => node.later).map((node) => node.handler.plugin);
  const [first, ...more] = [...new Set(names)].map((plugin): Problem => ({
    code: "ORDER_CYCLE",
    plugin,
    hook,
    message: `on hook "${hook}", each of these must run before the next: ${showCycle(names, names.indexOf(plugin))}`,
    hint: "remove one of the `before` or `after` entries that form this cycle, or change the `order` option",
  }));
  return new MortiseError(first!, more);
}

/** Sorts with the `order` option in force: each plugin that it names comes after the one before it that is present. */
export function underOrder<T extends Placement>(
  order: readonly string[],
  handlers: readonly T[],
  sort: <P extends Placement>(handlers: readonly P[]) => P[],
): T[] {
  const present = new Set(order.length > 0 ? handlers.map(({ plugin }) => plugin) : []);
  const listed = order.filter((name) => present.has(name));
  if (listed.length < 2) return sort(handlers);
  const previous = new Map(listed.slice(1).map((name, index) => [name, listed[index]!]));
  const placed = handlers.map((handler) => {
    const { plugin, stage, before, after } = handler;
    return { plugin, stage, before, after: previous.has(plugin) ? [...after, previous.get(plugin)!] : after, handler };
  });
  return sort(placed).map(({ handler }) => handler);
}
