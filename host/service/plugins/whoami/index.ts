import { definePlugin } from "mortise";
import { contract, requestId } from "../../api.ts";

export default definePlugin(contract, {
  hooks: {
    route: {
      filter: { "request.method": "GET", "request.path": "/whoami" },
      handler: (_request, user) => ({ status: 200, body: { ...user, requestId: requestId.getStore() } }),
    },
  },
});
