/**
 * Copied into the service, where it wraps each plugin. Every version then signs each request at every hook, and the
 * reply lists the signatures in `x-seen`. A plugin that has two different ones there has shown it two versions.
 */
import { setImmediate } from "node:timers/promises";

const serials = new WeakMap();
let versions = 0;

/** `edit` numbers the source text. The serial tells apart two versions of one text, as after `configure`. */
export function stamped(edit, plugin) {
  function stampOf(context) {
    if (!serials.has(context)) serials.set(context, ++versions);
    return { plugin: context.name, edit, serial: serials.get(context) };
  }

  const around = (hook) =>
    async function (next, ...args) {
      const request = args[hook === "respond" ? 1 : 0];
      // Gives a change the time to land in the middle of the request.
      await setImmediate();
      (request.seen ??= []).push({ ...stampOf(this), hook, late: this.stopping.aborted });
      if (this.services.store) request.seen.push({ ...this.services.store.stamp, hook: "store" });
      // A plugin's own calls must reach the same versions.
      if (hook === "route" && this.name === "whoami") await this.hooks.admit.promise(...args);
      const result = await next();
      if (hook !== "respond") return result;
      return { ...result, headers: { ...result.headers, "x-seen": JSON.stringify(request.seen) } };
    };

  const hooks = ["authenticate", "admit", "route", "respond"].map((hook) => {
    const own = plugin.hooks?.[hook];
    return [hook, { ...(typeof own === "function" ? { handler: own } : own), around: around(hook) }];
  });
  async function store() {
    return { ...(await plugin.provides.store.call(this)), stamp: stampOf(this) };
  }
  return { ...plugin, hooks: Object.fromEntries(hooks), ...(plugin.provides && { provides: { store } }) };
}
