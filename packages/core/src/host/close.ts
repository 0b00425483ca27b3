import { Drain } from "../activate/drain.ts";
import type { Router } from "../activate/router.ts";
import type { Version } from "../activate/version.ts";
import type { Changes } from "./changes.ts";

/** Refuses the application's calls, lets those that it has made finish, and disposes of every plugin. */
export async function closeHost(router: Router, changes: Changes, permanent: readonly Version[]): Promise<void> {
  const { waits, timeout } = router;
  router.phase = "closing";
  router.switch(router.current);
  await changes.idle();
  await waits.until(() => router.accepted === 0, timeout);
  await changes.idle();

  const drain = (versions: readonly Version[]): Drain => {
    const among = router.current;
    // New chains, so that those with running calls get no more.
    router.switch(among.with(versions));
    return new Drain(versions, among.plugins, router);
  };
  const serving = (): Version[] => [...router.current.plugins.values()].filter(({ inService }) => inService);
  await waits.atHome(async () => {
    const earlier = [...waits.holds].filter((hold) => hold instanceof Drain);
    const all = drain([...permanent, ...serving()]);
    await Promise.all([all.finish(), waits.idle(earlier, Infinity)]);
    router.phase = "ended";
    await changes.idle();
    // The lazy plugins that the last calls woke.
    await drain(serving()).run();
    await all.dispose();
  });
  router.switch(router.current.with([], router.current.plugins.keys()));
  router.carrier.close();
  for (const timer of router.rules.timers) timer.unref();
}
