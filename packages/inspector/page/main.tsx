import { render } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Happening, Overview } from "../src/protocol.ts";
import { Calls } from "./calls/view.tsx";
import { clock, number } from "./format.ts";
import { Hooks } from "./hooks/view.tsx";
import { Empty } from "./parts.tsx";
import { Plugins } from "./plugins/view.tsx";
import { go, to, useRoute } from "./route.ts";
import { useQuery, useRevisions } from "./server.ts";

const VIEWS = [
  { id: "plugins", title: "Plugins", View: Plugins },
  { id: "hooks", title: "Hooks", View: Hooks },
  { id: "calls", title: "Calls", View: Calls },
];

function onShortcut(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("input, textarea, select")) {
    if (event.key === "Escape") target.blur();
    return;
  }
  const view = VIEWS[Number(event.key) - 1];
  if (view) go(view.id);
  else if (event.key === "/") {
    event.preventDefault();
    document.querySelector<HTMLInputElement>("input[type=search]")?.select();
  }
}

function ThemeButton() {
  const [theme, setTheme] = useState(localStorage.getItem("mortise-theme"));
  useEffect(() => {
    if (theme === null) return;
    document.documentElement.style.colorScheme = theme;
    localStorage.setItem("mortise-theme", theme);
  }, [theme]);
  const dark = theme === null ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  const label = `Switch to the ${dark ? "light" : "dark"} theme`;
  return (
    <button class="icon" aria-label={label} title={label} onClick={() => setTheme(dark ? "light" : "dark")}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.25" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor" />
      </svg>
    </button>
  );
}

const Latest = ({ happening: { id, event, plugin, time } }: { happening: Happening }) => (
  <a key={id} class={`latest ${event}`} href={to("plugins", plugin)}>
    <strong>{plugin}</strong> {event} <time>{clock(time)}</time>
  </a>
);

function App() {
  const [id, ...route] = useRoute();
  const { View, title, id: view } = VIEWS.find((each) => each.id === id) ?? VIEWS[0]!;
  const revisions = useRevisions();
  // A tap comes and goes with no event, so opening a hook asks again.
  const host = useQuery<Overview>("overview", "", `${revisions.plugins} ${view === "hooks" && route[0]}`);
  const known = useMemo(() => new Set(host?.plugins.map(({ name }) => name)), [host]);
  useEffect(() => {
    document.title = [route[0], title, `${host?.name ?? "Mortise"} inspector`].filter(Boolean).join(" · ");
  });
  const sizes: Record<string, number | undefined> = { plugins: host?.plugins.length, hooks: host?.hooks.length };

  return (
    <>
      <header class="top">
        <span class="brand">
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <path d="M4 1h6v5.5H5.5v7H10V19H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3z" />
            <path d="M11 1h5a3 3 0 0 1 3 3v12a3 3 0 0 1-3 3h-5v-6.5H6.5v-5H11z" opacity=".55" />
          </svg>
          <strong>{host?.name ?? "Mortise"}</strong>
          <span class="dim">{host?.version}</span>
        </span>
        <nav aria-label="Views">
          {VIEWS.map(({ id, title }, index) => (
            <a href={to(id)} aria-current={id === view ? "page" : undefined} aria-keyshortcuts={`${index + 1}`}>
              {title}
              {sizes[id] !== undefined && <span class="size">{number(sizes[id])}</span>}
            </a>
          ))}
        </nav>
        <span class="news" role="status">
          {host?.happenings[0] && <Latest happening={host.happenings[0]} />}
          <span class={`dot ${revisions.lost ? "bad" : "good"}`} />
          {revisions.lost ? "Disconnected" : "Live"}
        </span>
        <ThemeButton />
      </header>
      {host ? (
        <View host={host} known={known} route={route} revisions={revisions} />
      ) : (
        revisions.lost && <Empty title="The inspector does not answer" />
      )}
    </>
  );
}

addEventListener("keydown", onShortcut);
render(<App />, document.body);
