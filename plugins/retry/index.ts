import { setTimeout as pause } from "node:timers/promises";
import { definePlugin } from "mortise";

const ATTEMPTS = 3;
const PAUSE_MS = 20;

/** An override that asks a service, or runs in a worker, can fail once and work the next time. */
export default definePlugin({
  hooks: {
    "math.factorise": {
      async around(next: (n: number) => Promise<number[]>, n: number) {
        for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
          try {
            return await next(n);
          } catch {
            this.logger.warn(`attempt ${attempt} of ${ATTEMPTS} failed`);
            await pause(PAUSE_MS * attempt, undefined, { signal: this.signal });
          }
        }
        return next(n);
      },
    },
  },
});
