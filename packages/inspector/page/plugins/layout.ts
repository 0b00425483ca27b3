/** What depends on what, and where each box of the picture goes. */
import type { PluginRow } from "../../src/protocol.ts";

export interface Box {
  readonly name: string;
  readonly kind: "plugin" | "service" | "application";
  /** A plugin's status. What is needed and is not there is `missing`. */
  status: string;
  readonly needs: Map<Box, { optional: boolean }>;
  readonly neededBy: Set<Box>;
}

export interface Picture {
  /** What is needed stands to the left of what needs it. */
  readonly columns: Box[][];
  /** Boxes that belong in it, and had no room. */
  readonly omitted: number;
}

const MOST_BOXES = 36;
const MOST_NEIGHBOURS = 11;
const FURTHEST = 3;

export function graphOf(plugins: readonly PluginRow[], ownServices: readonly string[]): Map<string, Box> {
  const boxes = new Map<string, Box>();
  const box = (kind: Box["kind"], name: string): Box => {
    const key = `${kind} ${name}`;
    if (!boxes.has(key)) boxes.set(key, { name, kind, status: "missing", needs: new Map(), neededBy: new Set() });
    return boxes.get(key)!;
  };
  const link = (from: Box, to: Box, optional = false): void => {
    from.needs.set(to, { optional });
    to.neededBy.add(from);
  };
  const provide = (service: string, provider: Box): void => {
    link(box("service", service), provider);
    if (provider.status === "active") box("service", service).status = "active";
  };
  for (const service of ownServices)
    provide(service, Object.assign(box("application", "application"), { status: "active" }));
  for (const plugin of plugins) {
    if (plugin.status === "shadowed") continue;
    const own = Object.assign(box("plugin", plugin.name), { status: plugin.status });
    for (const name of Object.keys(plugin.requires)) link(own, box("plugin", name));
    for (const name of Object.keys(plugin.optional)) link(own, box("plugin", name), true);
    for (const service of plugin.provides) provide(service, own);
    for (const used of plugin.uses) {
      const service = used.replace(/\?$/, "");
      // One that wraps a service uses the application's.
      const wraps = plugin.provides.includes(service);
      if (!wraps) link(own, box("service", service), used !== service);
      else if (ownServices.includes(service)) link(own, box("application", "application"));
    }
  }
  return boxes;
}

const degree = (box: Box): number => box.needs.size + box.neededBy.size;

/** From a box, both ways: what it needs at any remove, and what needs it. Nearest first. */
function relatives(focus: Box, most = Infinity, furthest = Infinity): Set<Box> {
  const found = new Set([focus]);
  let fronts = [[focus], [focus]];
  for (let step = 0; step < furthest && fronts.flat().length > 0; step++) {
    fronts = fronts.map((front, way) => {
      const next = front.flatMap((box) => [...(way === 0 ? box.needs.keys() : box.neededBy)]);
      const fresh = [...new Set(next)].filter((box) => !found.has(box)).slice(0, most);
      for (const box of fresh) found.add(box);
      return fresh;
    });
  }
  return found;
}

function arrange(boxes: ReadonlySet<Box>): Box[][] {
  const depths = new Map<Box, number>();
  const needsOf = (box: Box): Box[] => [...box.needs.keys()].filter((each) => boxes.has(each));
  const depthOf = (box: Box): number => {
    if (!depths.has(box)) {
      // Set first, so that a circle ends.
      depths.set(box, -1);
      depths.set(box, Math.max(-1, ...needsOf(box).map(depthOf)) + 1);
    }
    return depths.get(box)!;
  };
  const columns: Box[][] = [];
  for (const box of boxes) (columns[depthOf(box)] ??= []).push(box);

  // Each box goes near those that it needs, which keeps most lines from crossing.
  const heights = new Map<Box, number>();
  const pull = (box: Box): number =>
    needsOf(box).reduce((sum, each, _, all) => sum + (heights.get(each) ?? 0) / all.length, 0);
  for (const column of columns) {
    column.sort((a, b) => pull(a) - pull(b));
    column.forEach((box, row) => heights.set(box, row - column.length / 2));
  }
  return columns;
}

/** Around one plugin, or else all that has a dependency. Of a large host, the surroundings of the most connected box. */
export function pictureOf(graph: ReadonlyMap<string, Box>, plugin?: string): Picture {
  const linked = [...graph.values()].filter((box) => degree(box) > 0);
  const focus = plugin === undefined ? undefined : graph.get(`plugin ${plugin}`);
  const all = plugin === undefined ? new Set(linked) : focus && degree(focus) > 0 ? relatives(focus) : new Set<Box>();
  let shown = all;
  if (all.size > MOST_BOXES || arrange(all).some((column) => column.length > 2 * MOST_NEIGHBOURS)) {
    shown = relatives(focus ?? linked.reduce((a, b) => (degree(b) > degree(a) ? b : a)), MOST_NEIGHBOURS, FURTHEST);
  }
  return { columns: arrange(shown), omitted: all.size - shown.size };
}
