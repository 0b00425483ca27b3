/** Talks to the inspector's server. */
import { useEffect, useRef, useState } from "preact/hooks";
import type { Outcome, Revisions } from "../src/protocol.ts";

const token = new URLSearchParams(location.search).get("token") ?? "";
const urlOf = (route: string, name = ""): string => `api/${route}?${new URLSearchParams({ token, name })}`;

export async function act(action: string, name = "", value?: unknown): Promise<Outcome> {
  const failure = (message: string): Outcome => ({ faults: [{ code: "Not sent", message }] });
  try {
    const response = await fetch(urlOf(action, name), { method: "POST", body: JSON.stringify(value) });
    return response.ok ? ((await response.json()) as Outcome) : failure(await response.text());
  } catch {
    return failure("The inspector does not answer. Is the host still running?");
  }
}

/** A query's latest answer: undefined until the first, and null if there is no such thing. No name asks nothing. */
export function useQuery<T>(query: string, name: string | undefined, revision: unknown): T | null | undefined {
  const url = name === undefined ? "" : urlOf(query, name);
  const [answer, setAnswer] = useState<{ url: string; data: T | null }>();
  const asking = useRef({ busy: false, wanted: "" }).current;
  useEffect(() => {
    asking.wanted = url;
    if (asking.busy) return;
    asking.busy = true;
    // One request at a time, so that answers come in order and a busy host gets no backlog.
    void (async () => {
      while (asking.wanted !== "") {
        const url = asking.wanted;
        asking.wanted = "";
        try {
          const response = await fetch(url);
          if (response.ok) setAnswer({ url, data: (await response.json()) as T });
          // What is on the screen stays there when the server has let it go.
          else if (response.status === 404) setAnswer((old) => (old?.url === url ? old : { url, data: null }));
        } catch {
          // The header says that the connection is lost.
        }
      }
      asking.busy = false;
    })();
  }, [url, revision]);
  return answer?.url === url ? answer.data : undefined;
}

/** Follows the server while the tab is in view. A browser allows few connections, and a hidden tab should hold none. */
export function useRevisions(): Revisions & { lost: boolean } {
  const [state, setState] = useState({ plugins: 0, errors: 0, calls: 0, lost: false });
  useEffect(() => {
    let source: EventSource | undefined;
    const follow = (): void => {
      source?.close();
      if (document.hidden) return;
      source = new EventSource(urlOf("events"));
      source.onmessage = ({ data }) => setState({ ...(JSON.parse(data as string) as Revisions), lost: false });
      source.onerror = () => setState((old) => ({ ...old, lost: true }));
    };
    document.addEventListener("visibilitychange", follow);
    follow();
  }, []);
  return state;
}
