import { definePlugin } from "mortise";

const LIMIT = 1000;

/** Promises are kept, so that calls made at the same time share the work. */
const results = new Map<number, Promise<number[]>>();

export default definePlugin({
  hooks: {
    "math.factorise": {
      // Outside `retry`, so that a number's attempts count as one call.
      before: ["retry"],
      async around(next: (n: number) => Promise<number[]>, n: number) {
        let result = results.get(n);
        if (!result) {
          if (results.size >= LIMIT) results.clear();
          results.set(n, (result = next(n)));
          result.catch(() => results.delete(n));
        }
        // A copy, as the caller may change it.
        return [...(await result)];
      },
    },
  },
});
