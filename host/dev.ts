import { basename } from "node:path";
import { once } from "node:events";
import { watch } from "chokidar";
import { createHost } from "mortise";
import config from "../mortise.config.ts";
import { build } from "./build.ts";
import { isHidden } from "./files.ts";
import { serve } from "./server.ts";
import { print, run } from "./terminal.ts";

await run(async (options) => {
  const server = await serve(options.port);
  const host = await createHost({ ...config, watch: true }).catch((error: unknown) => {
    server.close();
    throw error;
  });

  let builds = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let pluginsChanged = false;

  /** After a failure the last good site stays up, with the error shown over it. */
  async function rebuild(): Promise<void> {
    const errors = host.plugins().flatMap(({ error }) => error?.message ?? []);
    try {
      if (pluginsChanged) host.hooks.reset.call();
      pluginsChanged = false;
      const { files, pages, warnings } = await build(host.hooks, options);
      server.update(errors, files);
      for (const warning of warnings) print(`warning  ${warning}`, process.stderr);
      print(`built    ${pages.length} pages`);
    } catch (error) {
      server.update([...errors, (error as Error).message]);
      print((error as Error).message, process.stderr);
    }
  }

  /** One build for a burst of changes, and never two at once. */
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (builds = builds.then(rebuild)), 60);
  }

  for (const event of ["loaded", "reloaded", "unloaded", "failed"] as const) {
    host.on(event, ({ name }) => {
      print(`${event.padEnd(8)} ${name}`);
      pluginsChanged = true;
      schedule();
    });
  }
  const ignored = (path: string): boolean => path !== options.dir && (path === options.out || isHidden(basename(path)));
  const notes = watch(options.dir, { ignoreInitial: true, ignored })
    .on("all", schedule)
    .on("error", (error) => print(`warning  ${(error as Error).message}`, process.stderr));

  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await new Promise<void>((resolve) => notes.once("ready", resolve));
  await (builds = builds.then(rebuild));
  print(`Serving ${server.url} until Ctrl-C`);

  await stopped;
  await notes.close();
  clearTimeout(timer);
  await builds;
  await host.close();
  server.close();
});
