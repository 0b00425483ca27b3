/** The service, installed from the tarball, is changed 200 times under eight busy clients. */
import { build } from "esbuild";
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { installedProject } from "./installed.js";
import { stampsOf, startClients } from "./service-load.js";
import { ADMIN, copyService, eventually, installTools, linkedCopy, serve, SOURCE } from "./service.js";
import { repo, write } from "./support.js";

const PLUGINS = ["auth", "items", "file-store", "rate-limit", "whoami", "audit"];
const OWN_FILES = ["admin.ts", "api.ts", "main.ts", "mortise.config.ts", "server.ts"];
const MILLION = 1_000_000;

const pick = (list, index) => list[index % list.length];
const entryOf = (name) => `plugins/${name}/index.ts`;

function replaced(text, from, to) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

function sourceOf(name, edit) {
  const text = readFileSync(join(SOURCE, entryOf(name)), "utf8");
  return `import { stamped } from "../../stamp.js";\n${replaced(text, "definePlugin(contract, ", `stamped(${edit}, `)}`;
}

async function underLoad(root, command) {
  copyFileSync(join(repo, "test/service-stamp.js"), join(root, "stamp.js"));
  write(root, Object.fromEntries(PLUGINS.map((name) => [entryOf(name), sourceOf(name, 0)])));
  const service = await serve({ cwd: root, command, env: { STORE: "file" } });
  await service.admin("configure", "rate-limit", { requests: MILLION });
  const clients = startClients(service, 8);
  onTestFinished(clients.stop);
  return { service, clients };
}

/** Makes changes, counts them, and checks from outside that each did what it should. */
function operatorOf(root, { send, admin, audit, data }) {
  const counts = { good: 0, broken: 0 };
  const begin = (kind) => (counts[kind]++, counts.good + counts.broken);
  const probe = (token) => send("GET /whoami", { token });
  const stampOf = async (name) => stampsOf(await probe()).find(({ plugin }) => plugin === name);
  const listed = async (name) => (await send("GET /admin/plugins")).body.find((plugin) => plugin.name === name);
  const accepted = async (...args) => expect(await admin(...args)).toMatchObject({ status: 200 });
  let guest = "nobody";

  const settings = {
    async auth(number) {
      const [old, token] = [guest, (guest = `guest-${number}`)];
      const users = [
        { name: "admin", token: ADMIN, admin: true },
        { name: "guest", token },
      ];
      await accepted("configure", "auth", { users });
      expect([(await probe(old)).status, (await probe(token)).status]).toEqual([401, 200]);
    },
    async "rate-limit"(number) {
      await accepted("configure", "rate-limit", { requests: number * MILLION });
      expect(Math.ceil((await probe()).headers["ratelimit-remaining"] / MILLION)).toBe(number);
    },
    async audit(number) {
      await accepted("configure", "audit", { file: join(data, `${number}.log`) });
      const { headers } = await probe();
      expect(audit(`${number}.log`).map(({ requestId }) => requestId)).toContain(headers["x-request-id"]);
    },
    "file-store": () => accepted("configure", "file-store", { file: join(data, "store.json") }),
  };

  /** `damage` gets a good source, and gives a bad one. */
  const brokenEdit = (code, damage) => async (name, number) => {
    write(root, { [entryOf(name)]: damage(sourceOf(name, number)) });
    await eventually(async () => expect(await listed(name)).toMatchObject({ status: "active", code }));
  };
  const refused = (code, action, body) => async (name) =>
    expect(await admin(action, name, body)).toMatchObject({ status: 422, body: { code } });
  const failingSetup = (text) => text.replace(/\}\);\n$/, 'setup() { throw new Error("no"); } });\n');

  return {
    counts,
    stampOf,
    async edit(name) {
      const edit = begin("good");
      write(root, { [entryOf(name)]: sourceOf(name, edit) });
      await eventually(async () => expect(await stampOf(name)).toMatchObject({ edit }));
      expect(await listed(name)).toEqual({ name, status: "active" });
    },
    async configure(name) {
      const { serial } = await stampOf(name);
      await settings[name](begin("good"));
      expect((await stampOf(name)).serial).toBeGreaterThan(serial);
    },
    async toggle(action, name) {
      begin("good");
      await accepted(action, name);
      // Its dependent goes and returns with the store.
      for (const each of name === "file-store" ? [name, "items"] : [name]) {
        expect((await stampOf(each)) !== undefined, `${each} after ${action}`).toBe(action === "enable");
      }
    },
    /** Gives the plugin to repair. */
    async damage(round) {
      const [name, attempt] = pick(
        [
          ["auth", brokenEdit("IMPORT_FAILED", (text) => text.slice(0, -20))],
          ["auth", brokenEdit("PLUGIN_REQUIRED", () => "export default { hooks: { admit() {} } };")],
          ["auth", brokenEdit("SETUP_FAILED", failingSetup)],
          ["auth", refused("CONFIG_INVALID", "configure", { users: [] })],
          ["auth", refused("PLUGIN_REQUIRED", "disable")],
          ["file-store", brokenEdit("SETUP_FAILED", failingSetup)],
          ["file-store", refused("SETUP_FAILED", "configure", { file: data })],
          ["memory-store", refused("SERVICE_CONFLICT", "enable")],
          ["items", brokenEdit("UNKNOWN_SERVICE", (text) => text.replace('["store"]', '["stor"]'))],
          ["rate-limit", brokenEdit("UNKNOWN_HOOK", () => "export default { hooks: { admitt() {} } };")],
        ],
        round,
      );
      const editsNow = async () =>
        Object.fromEntries(stampsOf(await probe()).map(({ plugin, edit }) => [plugin, edit]));
      const before = await editsNow();
      await attempt(name, begin("broken"));
      expect(await editsNow()).toEqual(before);
      return PLUGINS.includes(name) ? name : "items";
    },
    async deleteAuth() {
      rmSync(join(root, "plugins/auth"), { recursive: true });
      await eventually(async () => expect(await listed("auth")).toMatchObject({ code: "PLUGIN_REQUIRED" }));
    },
  };
}

const FORMS = {
  "from source": async () => [process.execPath, "node_modules/jiti/lib/jiti-cli.mjs", "main.ts"],
  async bundled(root) {
    await build({
      absWorkingDir: root,
      entryPoints: ["main.ts"],
      outfile: "service.js",
      ...{ bundle: true, platform: "node", format: "esm", target: "node20" },
      banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    });
    // Only the bundle can now give a plugin the application's classes. It has its own copy of Mortise, too.
    for (const name of [...OWN_FILES, "node_modules/fastify"]) rmSync(join(root, name), { recursive: true });
    return [process.execPath, "service.js"];
  },
};

test.each(Object.keys(FORMS))("%s, it answers rightly through 200 changes", { timeout: 300_000 }, async (form) => {
  const root = copyService(await installedProject());
  await installTools(root);
  const { service, clients } = await underLoad(root, await FORMS[form](root));
  const operator = operatorOf(root, service);
  let [edits, configures, deleted] = [0, 0, undefined];

  for (let round = 0; round < 20; round++) {
    // The folder is away for the five rounds whose broken change is another plugin's.
    if (round === 5) deleted = await operator.stampOf("auth").finally(operator.deleteAuth);
    const usable = (names) => names.filter((name) => name !== "auth" || !deleted);
    const configure = () =>
      operator.configure(pick(usable(["auth", "file-store", "rate-limit", "audit"]), configures++));
    const edit = (...but) => operator.edit(pick(usable(PLUGINS.filter((name) => !but.includes(name))), edits++));
    const toggled = pick(PLUGINS.slice(1), round);

    await edit();
    await configure();
    await operator.toggle("disable", toggled);
    await edit(toggled, "items");
    await operator.toggle("enable", toggled);
    await configure();
    await operator.edit(await operator.damage(round));
    await configure();
    if (round === 9) {
      expect(await operator.stampOf("auth")).toEqual(deleted);
      deleted = undefined;
    }
    await (round === 9 ? operator.edit("auth") : edit());
    expect(clients.faults.slice(0, 3)).toEqual([]);
  }
  await clients.stop();

  expect(clients.faults.slice(0, 3)).toEqual([]);
  expect(operator.counts).toEqual({ good: 180, broken: 20 });
  // `late` counts the requests that went on with a version after it had left service.
  for (const [name, count] of Object.entries(clients.counts)) expect(count, name).toBeGreaterThan(50);
  expect(await service.stop()).toMatchObject({ code: 0, stderr: "" });
  expect(service.log().filter(({ code }) => code === "TIMEOUT")).toEqual([]);
  expect(new Map(JSON.parse(readFileSync(join(service.data, "store.json"), "utf8")))).toEqual(clients.written);
});

test("the clients do see two versions once the service takes no snapshot", async () => {
  const root = linkedCopy();
  const server = readFileSync(join(root, "server.ts"), "utf8");
  write(root, { "server.ts": replaced(server, "using plugins = host.snapshot()", "const plugins = host") });
  const { service, clients } = await underLoad(root);
  await eventually(async () => {
    await service.admin("reload", "whoami");
    expect(clients.faults.map(({ kind }) => kind)).toContain("two versions");
  });
});
