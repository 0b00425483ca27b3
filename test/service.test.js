/** The second reference application, over HTTP. service.slow.test.js changes it under load. */
import { once } from "node:events";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADMIN, eventually, launch, linkedCopy, serve, SOURCE } from "./service.js";
import { folder, repo, write } from "./support.js";

/** GET /slow waits for SIGUSR2, and then writes to the store. */
const SLOW = `
  import { once } from "node:events";
  export default {
    uses: ["store"],
    setup: (ctx) => ctx.onDispose(() => ctx.logger.info("disposed of")),
    hooks: {
      route: {
        filter: { "request.path": "/slow" },
        async handler() {
          const signalled = once(process, "SIGUSR2");
          this.logger.info("waiting");
          await signalled;
          await this.services.store.set("slow", true);
          return { status: 200 };
        },
      },
    },
  };`;

const logged = (service, text) => eventually(() => expect(service.output.stdout).toContain(text));
const complaintsOf = (service) => service.log().filter(({ level }) => level >= 40);
const storedIn = ({ data }) => JSON.parse(readFileSync(join(data, "store.json"), "utf8"));

async function withSlowRequest() {
  const service = await serve({ cwd: linkedCopy({ "plugins/slow.js": SLOW }), env: { STORE: "file" } });
  const client = new AbortController();
  const reply = service.send("GET /slow", { signal: client.signal });
  await logged(service, "[slow] waiting");
  const hangUp = () => (client.abort(), expect(reply).rejects.toThrow("aborted"));
  return { service, reply, hangUp, proceed: () => service.child.kill("SIGUSR2") };
}

test("it serves its routes to those with a token, and audits every request", async () => {
  const { send, audit, url } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const replies = [
    await send("PUT /items/a", { token: null, body: "{" }),
    await send("GET /admin/plugins", { token: "wrong" }),
    await send("PUT /items/a", { body: "{", headers: { "content-type": "application/json" } }),
    await send("PUT /items/a", { body: '"text"' }),
    await send("GET /items/a?fresh"),
    await send("GET /items"),
    await send("DELETE /items/a"),
    await send("GET /items/a"),
    await send("GET /"),
  ];
  expect(replies.map(({ status, body }) => [status, body?.error ?? body])).toEqual([
    [401, "a valid token is needed"],
    [401, "a valid token is needed"],
    [400, "the body is not JSON"],
    [204, undefined],
    [200, "text"],
    [200, ["a"]],
    [204, undefined],
    [404, 'there is no item "a"'],
    [404, "there is no route for GET /"],
  ]);
  expect(audit()).toMatchObject(replies.map(({ status, headers }) => ({ status, requestId: headers["x-request-id"] })));

  const together = await Promise.all(Array.from({ length: 20 }, () => send("GET /whoami")));
  expect(together.map(({ body }) => body.requestId)).toEqual(together.map(({ headers }) => headers["x-request-id"]));
  expect(new Set(together.map(({ body }) => body.requestId)).size).toBe(20);
});

test("an admin changes it while it runs, and a bad change leaves it as it was", async () => {
  const { send, admin } = await serve();
  const statusOf = async (line, token) => (await send(line, { token })).status;
  const users = [
    { name: "admin", token: ADMIN, admin: true },
    { name: "ada", token: "ada-token" },
  ];
  expect(await statusOf("GET /whoami", "ada-token")).toBe(401);
  await admin("configure", "auth", { users });
  expect(await statusOf("POST /admin/plugins/audit/disable", "ada-token")).toBe(403);

  await admin("configure", "rate-limit", { requests: 1 });
  expect(await statusOf("GET /whoami", "ada-token")).toBe(200);
  await admin("reload", "rate-limit");
  expect(await admin("configure", "rate-limit", { requests: 0 })).toMatchObject({ body: { code: "CONFIG_INVALID" } });
  expect(await statusOf("GET /whoami", "ada-token")).toBe(429);
  await admin("disable", "rate-limit");
  expect(await statusOf("GET /whoami", "ada-token")).toBe(200);

  expect(await admin("disable", "auth")).toMatchObject({ status: 422, body: { code: "PLUGIN_REQUIRED" } });
  expect(await admin("enable", "nothing")).toMatchObject({ status: 404, body: { code: "UNKNOWN_PLUGIN" } });

  await send("PUT /items/a", { body: 1 });
  expect(await admin("enable", "file-store")).toMatchObject({ status: 422, body: { code: "SERVICE_CONFLICT" } });
  expect((await send("GET /items")).body).toEqual(["a"]);
  await admin("disable", "memory-store");
  expect(await statusOf("GET /items")).toBe(404);
  await admin("enable", "file-store");
  expect((await send("GET /items")).body).toEqual([]);
});

test("the README's plugin is served once it is dropped in, and a plugin's fault is a 500 that tells nothing", async () => {
  const [, file, code] = /```js\n\/\/ (\S+)\n(.*?)```/s.exec(readFileSync(join(SOURCE, "README.md"), "utf8"));
  const cwd = linkedCopy();
  const service = await serve({ cwd });
  write(cwd, { [file]: code });
  await eventually(async () => expect((await service.send("GET /count")).body).toEqual({ items: 0 }));

  write(cwd, { [file]: code.replace(".keys()", ".secret()") });
  await logged(service, "reloaded count");
  const { status, body, headers } = await service.send("GET /count");
  expect([status, body]).toEqual([500, { error: "internal error" }]);
  await logged(service, "HANDLER_FAILED");
  expect(complaintsOf(service)).toMatchObject([{ requestId: headers["x-request-id"], err: { plugin: "count" } }]);
});

test("the file store survives being killed", async () => {
  const env = { STORE: "file", DATA_DIR: folder() };
  const first = await serve({ env });
  await first.send("PUT /items/a", { body: { kept: true } });
  first.child.kill("SIGKILL");
  await first.ended;
  expect((await (await serve({ env })).send("GET /items/a")).body).toEqual({ kept: true });
});

test("it does not start without its auth plugin", async () => {
  const cwd = linkedCopy();
  rmSync(join(cwd, "plugins/auth"), { recursive: true });
  expect(await launch({ cwd }).ended).toMatchObject({ code: 1, stderr: expect.stringContaining("PLUGIN_REQUIRED") });
});

test("a request whose client hangs up is finished, and then lets its plugins go", async () => {
  const { service, hangUp, proceed } = await withSlowRequest();
  await hangUp();
  await service.admin("reload", "slow");
  expect(service.output.stdout).not.toContain("disposed of");
  proceed();
  await logged(service, "[slow] disposed of");
  expect(storedIn(service)).toEqual([["slow", true]]);
  expect(complaintsOf(service)).toEqual([]);
});

test.each(["waits", "has hung up"])("SIGTERM lets a request finish whose client %s", async (client) => {
  const { service, reply, hangUp, proceed } = await withSlowRequest();
  if (client === "has hung up") await hangUp();
  const ended = service.stop();
  await eventually(() => expect(fetch(service.url)).rejects.toThrow());
  proceed();
  if (client === "waits") expect(await reply).toMatchObject({ status: 200, headers: { connection: "close" } });

  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect(storedIn(service)).toEqual([["slow", true]]);
  expect(service.audit().at(-1)).toMatchObject({ path: "/slow", status: 200 });
  expect(service.log().at(-1).msg).toBe("[slow] disposed of");
  expect(complaintsOf(service)).toEqual([]);
});

test("a body that never ends holds no plugin", async () => {
  const { url, admin, send, output } = await serve({ env: { STORE: "file" } });
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write("PUT /items/a HTTP/1.1\r\nhost: a\r\ncontent-type: text/plain\r\ncontent-length: 9\r\n");
  socket.write("expect: 100-continue\r\n\r\n");
  await once(socket, "data");
  expect((await admin("reload", "file-store")).status).toBe(200);
  socket.destroy();
  expect((await send("GET /items")).body).toEqual([]);
  expect(output.stdout).not.toContain("TIMEOUT");
});

test("`npm run service` passes SIGTERM on", async () => {
  const { service } = JSON.parse(readFileSync(join(repo, "package.json"), "utf8")).scripts;
  const cwd = folder({ "package.json": { scripts: { service, "setup:js": "cd ." } } });
  for (const name of ["host", "node_modules"]) symlinkSync(join(repo, name), join(cwd, name));
  const { stop } = await serve({ cwd, command: ["npm", "run", "--silent", "service"] });
  expect(await stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("stopping on SIGTERM") });
});
