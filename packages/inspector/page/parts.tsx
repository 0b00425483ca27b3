/** Small pieces that every view uses. */
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Fault, Frame } from "../src/protocol.ts";
import { number } from "./format.ts";
import { to } from "./route.ts";

export type Tone = "good" | "bad" | "warn" | "accent" | "plain";

export const Badge = ({ tone = "plain", children }: { tone?: Tone; children: ComponentChildren }) => (
  <span class={`badge ${tone}`}>{children}</span>
);

export const Empty = ({ title, children }: { title: string; children?: ComponentChildren }) => (
  <div class="empty">
    <strong>{title}</strong>
    {children && <p>{children}</p>}
  </div>
);

export const Section = (props: { title: string; aside?: ComponentChildren; children: ComponentChildren }) => (
  <section aria-label={props.title}>
    <header>
      <h2>{props.title}</h2>
      {props.aside}
    </header>
    {props.children}
  </section>
);

export const Stats = ({ of }: { of: [label: string, value: string, tone?: Tone | false][] }) => (
  <dl class="stats">
    {of.map(([label, value, tone]) => (
      <div>
        <dt>{label}</dt>
        <dd class={tone || ""}>{value}</dd>
      </div>
    ))}
  </dl>
);

/** `from` and `share` are parts of the whole width. */
export const Bar = ({ share, from = 0, tone = "accent" }: { share: number; from?: number; tone?: Tone }) => (
  <span class="bar" aria-hidden="true">
    {share > 0 && (
      <span class={tone} style={{ left: `min(${from * 100}%, 100% - 3px)`, width: `${Math.min(share, 1) * 100}%` }} />
    )}
  </span>
);

export const Switch = (props: {
  label: string;
  choices: [off: string, on: string];
  on: boolean;
  set(on: boolean): void;
}) => (
  <span class="switch" role="group" aria-label={props.label}>
    {[false, true].map((on) => (
      <button aria-pressed={on === props.on} onClick={() => props.set(on)}>
        {props.choices[Number(on)]}
      </button>
    ))}
  </span>
);

/** A handler may also be the application's, which has no page. */
export const PluginLink = ({ name, known }: { name: string; known: ReadonlySet<string> }) =>
  known.has(name) ? <a href={to("plugins", name)}>{name}</a> : <span>{name}</span>;

/** The first of many items, and a button for the next. No list puts more into the page than was asked for. */
export function useSome<T>(items: readonly T[], step: number, atLeast = 0): [T[], ComponentChildren] {
  const [asked, setAsked] = useState(step);
  const limit = Math.max(asked, Math.ceil(atLeast / step) * step);
  const rest = items.length - limit;
  const button = rest > 0 && (
    <button type="button" class="more" onClick={() => setAsked(limit + step)}>
      Show {number(Math.min(step, rest))} more{rest > step && ` of ${number(rest)}`}
    </button>
  );
  return [items.slice(0, limit), button];
}

/** Up and down move through the links of a list, and open each. Only one of them is a stop for Tab. */
export function moveInList(event: KeyboardEvent): void {
  const links = [...(event.currentTarget as Element).querySelectorAll<HTMLAnchorElement>("a.row")];
  const focused = links.indexOf(document.activeElement as HTMLAnchorElement);
  const keys =
    focused < 0 ? { ArrowDown: 0 } : { ArrowDown: focused + 1, ArrowUp: focused - 1, Home: 0, End: links.length - 1 };
  const next = links[(keys as Record<string, number | undefined>)[event.key] ?? -1];
  if (!next || event.altKey || event.metaKey) return;
  event.preventDefault();
  next.focus();
  location.replace(next.hash);
}

export interface Item {
  readonly key: string;
  readonly href: string;
  readonly content: () => ComponentChildren;
}

interface SidebarProps {
  noun: string;
  items: Item[];
  chosen: string | undefined;
  search: string;
  onSearch(search: string): void;
  tools?: ComponentChildren;
  footer: ComponentChildren;
}

export function Sidebar({ noun, items, chosen, search, onSearch, tools, footer }: SidebarProps) {
  const at = items.findIndex(({ key }) => key === chosen);
  const [shown, more] = useSome(items, 200, at + 2);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [chosen, at >= 0]);
  return (
    <nav class="sidebar" aria-label={`All ${noun}`} onKeyDown={moveInList}>
      <div class="tools">
        <input
          type="search"
          placeholder={`Search ${noun}`}
          aria-label={`Search ${noun}`}
          aria-keyshortcuts="/"
          value={search}
          onInput={(event) => onSearch(event.currentTarget.value)}
        />
        {tools}
      </div>
      <ul ref={list}>
        {shown.map(({ key, href, content }, index) => (
          <li key={key}>
            <a
              class="row"
              href={href}
              aria-current={index === at || undefined}
              tabIndex={index === Math.max(at, 0) ? 0 : -1}
            >
              {content()}
            </a>
          </li>
        ))}
        {more && <li>{more}</li>}
        {items.length === 0 && <li class="none">{search ? "Nothing matches." : `No ${noun} yet.`}</li>}
      </ul>
      <footer>{footer}</footer>
    </nav>
  );
}

const Source = ({ frame: { from, line, column, lines } }: { frame: Frame }) => (
  <div class="code source" tabIndex={0}>
    {lines.map((text, index) => {
      const here = from + index === line;
      const at = here && column !== undefined ? column - 1 : text.length;
      return (
        <div class={here ? "line removed" : "line"}>
          <span class="gutter">{from + index}</span>
          <span>
            {text.slice(0, at)}
            {at < text.length && <mark>{text[at]}</mark>}
            {text.slice(at + 1)}
          </span>
        </div>
      );
    })}
  </div>
);

export const Faults = ({ faults = [] }: { faults?: readonly Fault[] | undefined }) => (
  <>
    {faults.map((fault) => (
      <div class="fault" role="alert">
        <p class="where">
          <strong>{fault.code}</strong>
          {fault.file && <code>{[fault.file, fault.line, fault.column].filter(Boolean).join(":")}</code>}
        </p>
        <p class="message">{fault.message}</p>
        <dl>
          {(["expected", "found", "hint"] as const).map(
            (key) =>
              fault[key] && (
                <>
                  <dt>{key}</dt>
                  <dd>{fault[key]}</dd>
                </>
              ),
          )}
        </dl>
        {fault.frame && <Source frame={fault.frame} />}
      </div>
    ))}
  </>
);
