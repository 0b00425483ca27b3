import { definePlugin, typed } from "mortise";
import { contract } from "../../api.ts";

export default definePlugin(contract, {
  state: typed<{ values: Map<string, unknown> }>(),
  provides: {
    store() {
      const values = (this.state.values ??= new Map());
      return {
        keys: async () => [...values.keys()],
        get: async (key) => values.get(key),
        set: async (key, value) => void values.set(key, value),
        delete: async (key) => void values.delete(key),
      };
    },
  },
});
