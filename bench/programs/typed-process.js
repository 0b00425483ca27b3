/** An application from launch to its first answer. It is timed from outside. */
import { readdirSync } from "node:fs";
import { join } from "node:path";

const { library, root, count, cold } = JSON.parse(process.argv[2]);
const plugins = join(root, "plugins");

const libraries = {
  async mortise(text) {
    if (cold) process.env.MORTISE_CACHE = "0";
    const { createHost, defineContract, hook, param, typed } = await import("mortise");
    const hooks = { weigh: hook.collect({ params: [param("text", typed())] }) };
    const host = await createHost({
      contract: defineContract({ name: "bench", version: "1.0.0", hooks }),
      root,
      strict: true,
    });
    return host.hooks.weigh.call(text);
  },
  async jiti(text) {
    const [{ createJiti }, { SyncHook }] = await Promise.all([import("jiti"), import("tapable")]);
    const jiti = createJiti(import.meta.url, { fsCache: join(root, "node_modules/.cache/jiti") });
    const names = readdirSync(plugins).sort();
    const modules = await Promise.all(
      names.map((name) => jiti.import(join(plugins, name, "index.ts"), { default: true })),
    );
    const [weigh, answers] = [new SyncHook(["text"]), []];
    modules.forEach(({ hooks }, index) => weigh.tap(names[index], (given) => answers.push(hooks.weigh(given))));
    weigh.call(text);
    return answers;
  },
};

const answers = await libraries[library]("some words");
if (answers.length !== count || answers.some((answer, index) => answer !== 4 * (10 + index)))
  throw new Error(`wrong: ${answers}`);
