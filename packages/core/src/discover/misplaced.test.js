import { expect, test } from "vitest";
import { folder, pluginOf, start } from "../../../../test/support.js";

test.each([
  [["p-main/index.js"], "seems to be in p-main/,"],
  [["package/package.json", "__MACOSX/package/._a", "README.md"], "seems to be in package/,"],
  [["p/p-1.0/index.ts"], "seems to be in p/p-1.0/,"],
  [["a/index.js", "b/index.js"], "plugins (a/, b/); move them up"],
  [["src/index.ts", "vite.config.js"], '"exports": "./src/index.ts"'],
  [["weather.js", "weather.test.js"], '"exports": "./weather.js"'],
  [["main.js", "util.js"], '"exports": "./main.js"'],
  [["notes.txt", "node_modules/index.js"], "add index.js"],
])("a folder that holds %j and no entry", async (names, hint) => {
  const root = folder(Object.fromEntries(names.map((name) => [`plugins/p/${name}`, "{}"])));
  const { error } = pluginOf(await start({ root }), "p");
  expect(error).toMatchObject({ code: "ENTRY_NOT_FOUND", hint: expect.stringContaining(hint) });
});
