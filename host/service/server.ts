import Fastify, { LogController, type FastifyBaseLogger, type FastifyInstance, type FastifyRequest } from "fastify";
import type { Host, Snapshot } from "mortise";
import { randomUUID } from "node:crypto";
import { administer } from "./admin.ts";
import { HttpError, requestId, type contract, type Reply, type Request, type User } from "./api.ts";

type Hooks = Snapshot<typeof contract>["hooks"];

/** How long a client that has stopped sending or reading can put off the end. */
const GRACE_MS = 5000;

export function createServer(host: Host<typeof contract>, logger: FastifyBaseLogger): FastifyInstance {
  async function answer(request: Request): Promise<Reply> {
    // A change waits for the snapshots that hold what it replaces, so the request that asks for one takes none.
    if (request.path.startsWith("/admin/")) {
      return await guarded(host.hooks, request, (user) => administer(host, request, user));
    }
    // Released when the work ends, not when the connection does: a client that hangs up leaves nothing half done.
    using plugins = host.snapshot();
    return await guarded(plugins.hooks, request, async (user) => {
      await plugins.hooks.admit.promise(request, user);
      return plugins.hooks.route.promise(request, user);
    });
  }

  async function guarded(hooks: Hooks, request: Request, route: (user: User) => Promise<Reply>): Promise<Reply> {
    let user: User | undefined;
    let reply: Reply;
    try {
      user = await hooks.authenticate.promise(request);
      reply = await route(user);
    } catch (error) {
      reply = replyTo(error);
    }
    return hooks.respond.promise(reply, request, user);
  }

  function replyTo(error: unknown): Reply {
    if (error instanceof HttpError) {
      return { status: error.status, headers: error.headers, body: { error: error.message } };
    }
    logger.error(error);
    return { status: 500, body: { error: "internal error" } };
  }

  const server = Fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
  });
  let closing = false;

  // A body stays text until a plugin asks for it, so nothing is parsed for a caller who has no token.
  server.removeAllContentTypeParsers();
  server.addContentTypeParser("*", { parseAs: "string" }, (_, text, done) => done(null, text));

  // Fastify's routes are fixed once it listens, and plugins come and go. So it has one, and filters choose the plugin.
  server.all("/*", async (incoming, outgoing) => {
    const { status, headers, body } = await requestId.run(incoming.id, () =>
      answer(requestOf(incoming)).catch(replyTo),
    );
    outgoing.code(status).headers({ ...headers, "x-request-id": incoming.id });
    // A connection that was busy when the server began to close would otherwise be kept alive.
    if (closing) outgoing.header("connection", "close");
    return body === undefined ? outgoing.send() : outgoing.type("application/json").send(JSON.stringify(body));
  });

  server.addHook("preClose", async () => {
    closing = true;
    setTimeout(() => server.server.closeAllConnections(), GRACE_MS).unref();
  });
  return server;
}

function requestOf({ method, url, headers, body }: FastifyRequest): Request {
  const json = (): unknown => {
    try {
      return JSON.parse(String(body ?? ""));
    } catch {
      throw new HttpError(400, "the body is not JSON");
    }
  };
  return { method, path: url.split("?")[0]!, headers, json };
}
