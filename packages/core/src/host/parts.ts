import type { Instance } from "../activate/instance.ts";
import { infoOf, Registry } from "../activate/registry.ts";
import { Retirement } from "../activate/retire.ts";
import { Scheduler } from "../activate/scheduler.ts";
import type { Services } from "../activate/services.ts";
import { createHandle, type Handle } from "../dispatch/handle.ts";
import { Router } from "../dispatch/router.ts";
import { createLoader } from "../load/index.ts";
import { Catalog } from "./catalog.ts";
import { Events } from "./events.ts";
import type { Settings } from "./options.ts";
import { publicApi } from "./public-api.ts";

/** Everything that one host is made of. */
export interface Parts extends Services {
  readonly scheduler: Scheduler;
  readonly catalog: Catalog;
  readonly events: Events;
  /** `host.hooks`. A hook appears when it can first be called, and stays. */
  readonly hooks: Record<string, Handle>;
  readonly permanent: Instance[];
}

export function assemble(settings: Settings): Parts {
  const { root, dirs, logger, timeout } = settings;
  // Object.create(null) would give a dictionary, in which every call has to look its hook up.
  const hooks = Object.setPrototypeOf({}, null) as Record<string, Handle>;
  const router: Router = new Router({
    ...settings,
    wake: (names) => scheduler.wake(names),
    published: (slot) => void (hooks[slot.name] ??= createHandle(router, slot)),
  });
  const catalog = new Catalog(settings);
  const events = new Events(logger);
  const isClosed = (): boolean => router.closed;
  const services: Services = {
    settings,
    router,
    isClosed,
    registry: new Registry(router.table),
    loader: createLoader({ root, dirs, watch: settings.watch !== undefined, mortise: publicApi }),
    retirement: new Retirement(timeout, logger),
    reread(name) {
      const known = catalog.winner(name);
      return known && catalog.refresh(known);
    },
    emit: (event, member) => events.emit(event, () => infoOf(member)),
  };
  const scheduler = new Scheduler(services);
  return { ...services, scheduler, catalog, events, hooks, permanent: [] };
}
