import { definePlugin, typed } from "mortise";
import { z } from "zod";
import { contract, HttpError } from "../../api.ts";

export default definePlugin(contract, {
  config: z.object({ requests: z.int().positive().default(600), seconds: z.number().positive().default(60) }),
  // Every version shares `state`, so neither an edit nor new settings give anyone a fresh allowance.
  state: typed<{ windows: Map<string, { start: number; used: number }> }>(),
  setup({ state }) {
    state.windows ??= new Map();
  },
  hooks: {
    admit(_request, { name }) {
      const [now, length] = [Date.now(), this.config.seconds * 1000];
      let window = this.state.windows.get(name);
      if (!window || now >= window.start + length) this.state.windows.set(name, (window = { start: now, used: 0 }));
      if (window.used >= this.config.requests) {
        const seconds = Math.ceil((window.start + length - now) / 1000);
        throw new HttpError(429, "too many requests", { "retry-after": String(seconds) });
      }
      window.used++;
    },
    respond(reply, _request, user) {
      const window = user && this.state.windows.get(user.name);
      if (!window) return;
      const remaining = Math.max(0, this.config.requests - window.used);
      return { ...reply, headers: { ...reply.headers, "ratelimit-remaining": String(remaining) } };
    },
  },
});
