import { definePlugin } from "mortise";
import { contract, HttpError } from "../../api.ts";

export default definePlugin(contract, {
  uses: ["store"],
  hooks: {
    route: {
      filter: { "request.path": ["/items", { glob: "/items/*" }], "request.method": ["GET", "PUT", "DELETE"] },
      async handler({ method, path, json }) {
        const { store } = this.services;
        if (path === "/items") return method === "GET" ? { status: 200, body: await store.keys() } : undefined;

        const key = path.slice("/items/".length);
        if (!/^[\w-]{1,64}$/.test(key)) throw new HttpError(400, "a key has 1 to 64 letters, digits, _ or -");
        if (method === "GET") {
          const body = await store.get(key);
          if (body === undefined) throw new HttpError(404, `there is no item "${key}"`);
          return { status: 200, body };
        }
        await (method === "PUT" ? store.set(key, json()) : store.delete(key));
        return { status: 204 };
      },
    },
  },
});
