import { useMemo, useState } from "preact/hooks";
import type { Overview } from "../../src/protocol.ts";
import { number } from "../format.ts";
import { Section } from "../parts.tsx";
import { to } from "../route.ts";
import { graphOf, pictureOf, type Box } from "./layout.ts";

const [WIDTH, HEIGHT, ACROSS, DOWN] = [152, 32, 204, 42];
const LONGEST_NAME = 17;

export function Dependencies({ host, plugin }: { host: Overview; plugin?: string }) {
  const { columns, omitted } = useMemo(() => pictureOf(graphOf(host.plugins, host.services), plugin), [host, plugin]);
  const [pointed, setPointed] = useState<Box>();
  if (columns.length === 0) {
    return (
      <Section title="Dependencies">
        <p class="dim">
          {plugin === undefined ? "No plugin depends on another." : "It needs no plugin or service, and none needs it."}
        </p>
      </Section>
    );
  }

  const rows = Math.max(...columns.map((column) => column.length));
  const [width, height] = [(columns.length - 1) * ACROSS + WIDTH + 4, (rows - 1) * DOWN + HEIGHT + 4];
  const places = new Map(
    columns.flatMap((column, x) =>
      column.map((box, y) => [box, { x: 2 + x * ACROSS, y: 2 + (y + (rows - column.length) / 2) * DOWN }] as const),
    ),
  );
  const lines = [...places].flatMap(([box, from]) =>
    [...box.needs].flatMap(([needed, { optional }]) => {
      const end = places.get(needed);
      if (!end) return [];
      const [x1, y1, x2, y2] = [from.x, from.y + HEIGHT / 2, end.x + WIDTH + 7, end.y + HEIGHT / 2];
      // A line that passes a column is faint, and bends round a box that it would run straight through.
      const far = x1 - x2 > ACROSS;
      const bend = far && Math.abs(y1 - y2) < HEIGHT ? DOWN * 0.8 : 0;
      const lit = pointed === box || pointed === needed;
      return (
        <g class={`edge ${optional ? "optional" : ""} ${lit ? "lit" : far ? "far" : ""}`}>
          <path d={`M${x1} ${y1}C${x1 - 36} ${y1 + bend} ${x2 + 36} ${y2 + bend} ${x2} ${y2}`} />
          <polygon points={`${x2 - 6},${y2} ${x2},${y2 - 3.5} ${x2},${y2 + 3.5}`} />
        </g>
      );
    }),
  );
  const boxes = [...places].map(([box, { x, y }]) => {
    const { name, kind, status } = box;
    const shape = (
      <g
        class={`box ${kind} ${status} ${kind === "plugin" && name === plugin ? "focus" : ""}`}
        transform={`translate(${x} ${y})`}
        onPointerEnter={() => setPointed(box)}
        onPointerLeave={() => setPointed(undefined)}
      >
        <title>{`${kind} ${name}: ${status}`}</title>
        <rect width={WIDTH} height={HEIGHT} rx={kind === "service" ? HEIGHT / 2 : 6} />
        <circle cx="16" cy={HEIGHT / 2} r="4" />
        <text x="28" y={HEIGHT / 2 + 4.5}>
          {name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name}
        </text>
      </g>
    );
    return kind === "plugin" && status !== "missing" ? <a href={to("plugins", name)}>{shape}</a> : shape;
  });

  return (
    <Section
      title="Dependencies"
      aside={<span class="dim">Arrows point at what is needed. Dashed is optional; rounded is a service.</span>}
    >
      <div class="card picture">
        <svg viewBox={`0 0 ${width} ${height}`} style={{ maxWidth: `${width}px`, minWidth: `${width * 0.75}px` }}>
          {lines}
          {boxes}
        </svg>
      </div>
      {omitted > 0 && <p class="note">{number(omitted)} more are not drawn. Choose a plugin to see those around it.</p>}
    </Section>
  );
}
