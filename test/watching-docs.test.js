/** The plugins in docs/reloading.md do what the page says. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { logsOf, repo } from "./support.js";
import { watching } from "./watching-support.js";

const page = readFileSync(join(repo, "docs/reloading.md"), "utf8");
const examples = new Map(
  [...page.matchAll(/^\/\/ plugins\/(\S+)\n([^]*?)^```/gm)].map(([, file, code]) => [file, code]),
);

async function running(file) {
  const app = await watching({ [file]: examples.get(file) });
  const edit = async () => {
    const events = await app.eventsAfter({ [file]: `${examples.get(file)}// edited\n` });
    expect(events).toEqual([`reloaded ${file.split(".")[0]}`]);
  };
  return { ...app, edit };
}

test("the heartbeat of the old version stops", async () => {
  const { host, edit } = await running("heartbeat.ts");
  await edit();
  expect(logsOf(host).filter(({ message }) => message === "[heartbeat] stopped")).toHaveLength(1);
});

test("visits are counted across a reload", async () => {
  const { answers, edit } = await running("visits.js");
  expect(answers()).toEqual([1]);
  await edit();
  expect(answers()).toEqual([2]);
});

test("the status server keeps its port", async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  vi.stubEnv("STATUS_PORT", String(port));
  onTestFinished(() => vi.unstubAllEnvs());

  await (await running("status.ts")).edit();
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toBe("ok");
});
