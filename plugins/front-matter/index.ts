import { definePlugin } from "mortise";
import { isMap, parseDocument } from "yaml";
import { contract } from "../../host/contract.ts";

const HEADER = /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export default definePlugin(contract, {
  hooks: {
    parse: {
      // First, so that no other plugin takes the header for text.
      stage: -10,
      handler(page) {
        const [header, source = ""] = HEADER.exec(page.text) ?? [];
        if (header === undefined) return;
        const yaml = parseDocument(source, { prettyErrors: false });
        const text = page.text.slice(header.length);
        if (source.trim() === "") return { ...page, text };
        // Prose between two horizontal rules is no header.
        if (!isMap(yaml.contents)) return;

        const [error] = yaml.errors;
        if (error) {
          const line = source.slice(0, error.pos[0]).split("\n").length + 1;
          this.logger.warn(`${page.file}:${line}: the header is not valid YAML, so it stays as text: ${error.message}`);
          return;
        }
        // A title is taken as written: `1.10` is not the number 1.1.
        const title = yaml.get("title", true) as { source?: string; value?: unknown } | undefined;
        const data = { ...page.data, ...(yaml.toJS() as object) };
        return { ...page, text, data, title: (title?.value != null && title.source) || page.title };
      },
    },
  },
});
