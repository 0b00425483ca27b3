import { LRUCache } from "lru-cache";
import { definePlugin, type PluginContext } from "mortise";
import { z } from "zod";
import { contract } from "../../host/contract.ts";

type Pages = LRUCache<string, { text: string; html: string }>;

const pagesOf = (context: Pick<PluginContext, "state">): Pages => context.state.pages as Pages;

export default definePlugin(contract, {
  config: z.object({ pages: z.int().positive().default(5000) }),
  setup(context) {
    context.state.pages = new LRUCache({ max: context.config.pages });
  },
  hooks: {
    render: {
      async around(next, text, file) {
        const known = pagesOf(this).get(file);
        if (known?.text === text) return known.html;
        const html = await next(text, file);
        pagesOf(this).set(file, { text, html });
        return html;
      },
    },
    reset() {
      pagesOf(this).clear();
    },
  },
});
