/** Values and differences. However large they are, only a bounded part goes into the page until more is asked for. */
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Value } from "../../src/protocol.ts";
import { count, number } from "../format.ts";
import { useSome } from "../parts.tsx";
import { compare, type Line } from "./compare.ts";
import { textOf } from "./text.ts";

const CONTEXT = 3;
const UNFOLDED = 50;
const WIDTH = 600;
const SIGNS = { same: "", removed: "−", added: "+" };

/** A long line shows the part where it first differs. */
function Row({ line: { kind, text, number: place, marks = [] } }: { line: Line }) {
  const [width, setWidth] = useState(WIDTH);
  const from = text.length > width ? Math.max(0, (marks[0]?.[0] ?? 0) - Math.floor(width / 4)) : 0;
  const end = Math.min(text.length, from + width);
  const parts: ComponentChildren[] = [from > 0 && "…"];
  let at = from;
  for (const [start, stop] of marks) {
    if (start >= end || start === stop) continue;
    parts.push(text.slice(at, start), <mark>{text.slice(start, (at = Math.min(stop, end)))}</mark>);
  }
  const hidden = text.length - (end - from);
  return (
    <div class={`line ${kind}`}>
      <span class="gutter">{place}</span>
      <span class="sign">{SIGNS[kind]}</span>
      <span>
        {parts}
        {text.slice(at, end)}
        {hidden > 0 && (
          <button class="quiet" onClick={() => setWidth(width * 4)}>
            … {count(hidden, "more character")}
          </button>
        )}
      </span>
    </div>
  );
}

export function Shown({ title, value }: { title: string; value: Value | undefined }) {
  const lines = useMemo(() => (value === undefined ? [] : textOf(value).split("\n")), [value]);
  const [all, setAll] = useState(false);
  const [shown, more] = useSome(lines, 200);
  if (lines.length <= 1 && (lines[0] ?? "").length <= 100) {
    return (
      <div class="card short">
        <strong>{title}</strong>
        {lines.length > 0 ? <code>{lines[0]}</code> : <span class="dim">Not kept: this call is too large.</span>}
      </div>
    );
  }
  const brief = !all && lines.length > 10;
  return (
    <div class="card value">
      <header>
        <strong>{title}</strong>
      </header>
      <div class="code">
        {(brief ? lines.slice(0, 6) : shown).map((text, index) => (
          <Row line={{ kind: "same", text, number: index + 1 }} />
        ))}
      </div>
      {brief ? (
        <button class="more" onClick={() => setAll(true)}>
          Show {count(lines.length - 6, "more line")}
        </button>
      ) : (
        more
      )}
    </div>
  );
}

export function Difference({ title, before, after }: { title: string; before: Value; after: Value }) {
  const { lines, coarse } = useMemo(() => {
    const bare = typeof before === "string" && typeof after === "string";
    return bare ? compare(before, after) : compare(textOf(before), textOf(after));
  }, [before, after]);
  const [unfolded, setUnfolded] = useState<number[]>([]);
  const rows = useMemo(() => {
    const visible = new Uint8Array(lines.length);
    lines.forEach(({ kind }, at) => kind !== "same" && visible.fill(1, Math.max(0, at - CONTEXT), at + CONTEXT + 1));
    for (const at of unfolded) visible.fill(1, at, at + UNFOLDED);
    const rows: { at: number; folded: number }[] = [];
    visible.forEach((is, at) => {
      if (is || at === 0 || visible[at - 1]) rows.push({ at, folded: 1 - is });
      else rows.at(-1)!.folded++;
    });
    return rows;
  }, [lines, unfolded]);
  const [shown, more] = useSome(rows, 200);
  const [added, removed] = ["added", "removed"].map((kind) => lines.filter((line) => line.kind === kind).length);

  return (
    <div class="card value" role="group" aria-label={title}>
      <header>
        <strong>{title}</strong>
        {coarse && <span class="dim">Too many changes to match up line by line.</span>}
        <span class="figure">
          <span class="good">+{number(added!)}</span> <span class="bad">−{number(removed!)}</span>
        </span>
      </header>
      {added === 0 && removed === 0 ? (
        <p class="note">The change is in a secret, or in a part that was not recorded.</p>
      ) : (
        <div class="code">
          {shown.map(({ at, folded }) =>
            folded > 1 ? (
              <button key={`fold ${at}`} class="fold" onClick={() => setUnfolded([...unfolded, at])}>
                {count(folded, "unchanged line")}
              </button>
            ) : (
              <Row key={at} line={lines[at]!} />
            ),
          )}
        </div>
      )}
      {more}
    </div>
  );
}
