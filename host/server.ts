/** Serves a site from memory, on loopback, and tells its open pages when to refresh. */
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { posix } from "node:path";
import { unescape } from "node:querystring";
import { pipeline } from "node:stream";
import { lookup } from "mrmime";
import type { Files } from "./files.ts";
import { escapeHtml } from "./html.ts";

export interface Server {
  url: string;
  /** Refreshes the open pages, with these errors over them. Without `files` the site stays as it is. */
  update(errors: string[], files?: Files): void;
  close(): void;
}

// Hidden names are never part of a site, so this one is free.
const EVENTS = ".events";
const HTML = { "content-type": "text/html; charset=utf-8" };
const BANNER = `position:fixed;inset:auto 0 0;z-index:9;max-height:50vh;margin:0;padding:1rem;overflow:auto;
  border-radius:0;background:#7f1d1d;color:#fff;white-space:pre-wrap`;

/** A page knows its version, so it misses no change made while it loads. Hidden tabs give up their connection. */
const refresher = (version: string): string => `<script type="module">
  let events;
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/${EVENTS}");
    events.onmessage = ({ data }) => data === "${version}" || location.reload();
  }
  document.addEventListener("visibilitychange", listen);
  listen();
</script>`;

export async function serve(port: number): Promise<Server> {
  const listeners = new Set<ServerResponse>();
  let site: Files = new Map();
  let version = randomUUID();
  let banner = "";

  function respond(request: IncomingMessage, response: ServerResponse): unknown {
    // Another site could point a name of its own at this machine, and read the notes through it.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? "")) return response.writeHead(403).end();
    response.setHeader("cache-control", "no-store");

    const path = unescape((request.url ?? "/").replace(/\?.*/s, "")).slice(1);
    if (path === EVENTS) {
      listeners.add(response.on("close", () => listeners.delete(response)));
      return response.writeHead(200, { "content-type": "text/event-stream" }).write(`data: ${version}\n\n`);
    }
    if (site.has(`${path}/index.html`)) {
      return response.writeHead(302, { location: `./${encodeURIComponent(posix.basename(path))}/` }).end();
    }
    const content = site.get(path.replace(/(^|\/)$/, "$1index.html"));
    if (content instanceof URL) {
      response.setHeader("content-type", lookup(content.pathname) ?? "application/octet-stream");
      return pipeline(createReadStream(content), response, () => {});
    }
    const page = content ?? '<!doctype html><title>Not found</title><p>No such page. <a href="/">Home</a></p>';
    return response.writeHead(content === undefined ? 404 : 200, HTML).end(page + banner + refresher(version));
  }

  const server = createServer(respond).listen(port, "127.0.0.1");
  await once(server, "listening").catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`Cannot listen on port ${port} (${cause.code}). Choose another --port.`, { cause });
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    update(errors, files = site) {
      site = files;
      version = randomUUID();
      banner = errors.length > 0 ? `<pre role="alert" style="${BANNER}">${escapeHtml(errors.join("\n\n"))}</pre>` : "";
      for (const listener of listeners) listener.write(`data: ${version}\n\n`);
    },
    close: () => server.close().closeAllConnections(),
  };
}
