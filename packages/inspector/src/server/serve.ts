/** The HTTP side. It knows nothing of hosts. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Outcome, Revisions } from "../protocol.ts";
import { assetAt } from "./assets.ts";
import { refusal } from "./guard.ts";

export interface Api {
  revisions(): Revisions;
  /** `GET /api/<query>?name=`. Undefined means that there is no such thing. */
  readonly queries: Record<string, (name: string) => unknown>;
  /** `POST /api/<action>?name=`, with a value as JSON or no body. */
  readonly actions: Record<string, (name: string, value: unknown) => Outcome | Promise<Outcome>>;
}

const LARGEST_BODY = 4 * 1024 * 1024;
const TICK_MS = 200;

const HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join("; "),
  "cache-control": "no-store",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
};

function send(response: ServerResponse, status: number, body: string, type = "text/plain"): void {
  response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` }).end(body);
}

/** Looks for changes on a timer, so that a call never pays for telling the page. A slow reader misses ticks. */
function stream(response: ServerResponse, api: Api): void {
  response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" });
  let last = "";
  const tick = (): void => {
    const now = JSON.stringify(api.revisions());
    if (now !== last && !response.writableNeedDrain) response.write(`data: ${(last = now)}\n\n`);
  };
  const timer = setInterval(tick, TICK_MS);
  response.on("close", () => clearInterval(timer));
  tick();
}

async function act(
  request: IncomingMessage,
  response: ServerResponse,
  run: (value: unknown) => unknown,
): Promise<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY) return send(response, 413, "The request is larger than 4 MB.");
  let value: unknown;
  try {
    if (size > 0) value = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return send(response, 400, "The request is not JSON.");
  }
  send(response, 200, JSON.stringify(await run(value)), "application/json");
}

async function answer(request: IncomingMessage, response: ServerResponse, api: Api, token: string): Promise<void> {
  const [, path = "", search] = /^([^?]*)(.*)$/s.exec(request.url ?? "")!;
  const query = new URLSearchParams(search);
  const refused = refusal(request, query.get("token"), token);
  if (refused !== undefined) return send(response, 403, refused);

  const route = path.startsWith("/api/") ? path.slice("/api/".length) : "";
  const name = query.get("name") ?? "";
  if (request.method === "POST" && Object.hasOwn(api.actions, route)) {
    return act(request, response, (value) => api.actions[route]!(name, value));
  }
  if (request.method === "GET") {
    if (route === "events") return stream(response, api);
    const data = Object.hasOwn(api.queries, route) ? api.queries[route]!(name) : undefined;
    if (data !== undefined) return send(response, 200, JSON.stringify(data), "application/json");
    const asset = await assetAt(path, token);
    if (asset) return send(response, 200, asset.body, asset.type);
  }
  send(response, 404, "There is nothing here.");
}

export async function serve(api: Api, port: number): Promise<{ url: string; close(): Promise<void> }> {
  const token = randomBytes(24).toString("base64url");
  const server = createServer((request, response) => {
    answer(request, response, api, token).catch((error: NodeJS.ErrnoException) => {
      // Not its message, which has not been searched for secrets.
      if (response.headersSent) response.destroy();
      else send(response, 500, `The inspector could not answer (${error.code ?? error.name}).`);
    });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
