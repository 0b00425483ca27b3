import { createHost } from "mortise";
import config from "../mortise.config.ts";
import { build } from "./build.ts";
import { writeSite } from "./output.ts";
import { print, run } from "./terminal.ts";

await run(async (options) => {
  const host = await createHost(config);
  try {
    for (const { name, version, status } of host.plugins()) print(`plugin   ${name} ${version} (${status})`);
    const { files, pages, warnings } = await build(host.hooks, options);
    await writeSite(options.out, files);
    for (const page of pages) print(`page     ${page.path}`);
    for (const warning of warnings) print(`warning  ${warning}`, process.stderr);
    print(`The site is in ${options.out}`);
  } finally {
    await host.close();
  }
});
