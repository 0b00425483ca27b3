import { definePlugin, hook, param } from "mortise";
import { z } from "zod";
import { contract } from "../../host/contract.ts";
import { outline, render } from "./convert.ts";

export default definePlugin(contract, {
  hooks: {
    parse(page) {
      const { headings, summary } = outline(page.text);
      const title = page.title || (headings.find(({ depth }) => depth === 1)?.text ?? "");
      return { ...page, title, data: { description: summary, ...page.data } };
    },
    // Last, so that another plugin can take the pages it knows better.
    render: { stage: 10, handler: render },
  },
  defines: {
    headings: hook.first({
      description: "Lists the headings of a text, with the ids that they have in its HTML",
      params: [param("text", z.string())],
      returns: z.array(z.object({ depth: z.number(), text: z.string(), id: z.string() })),
      default: (text) => outline(text).headings,
      examples: [{ args: ["## Set *up*"], result: [{ depth: 2, text: "Set up", id: "set-up" }] }],
    }),
  },
});
