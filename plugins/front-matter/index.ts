import { definePlugin } from "mortise";
import { isMap, isScalar, parseDocument, YAMLError } from "yaml";
import { contract } from "../../host/contract.ts";

const HEADER = /^---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export default definePlugin(contract, {
  hooks: {
    parse: {
      // First, so that no other plugin takes the header for text.
      stage: -10,
      filter: { "page.text": /^---/ },
      handler(page) {
        const [header, source = ""] = HEADER.exec(page.text) ?? [];
        if (header === undefined) return;
        try {
          const found = read(source);
          return found && { ...page, ...found, text: page.text.slice(header.length) };
        } catch (error) {
          const line = source.slice(0, error instanceof YAMLError ? error.pos[0] : 0).split("\n").length + 1;
          this.logger.warn(`${page.file}:${line}: the header stays as text. ${(error as Error).message}`);
        }
      },
    },
  },
});

/** Gives nothing for prose between two horizontal rules. */
function read(source: string): { title?: string; data?: Record<string, unknown> } | undefined {
  if (source.trim() === "") return {};
  const yaml = parseDocument(source, { prettyErrors: false });
  if (!isMap(yaml.contents)) return undefined;
  if (yaml.errors[0]) throw yaml.errors[0];
  // A title is taken as written: `1.10` is not the number 1.1.
  const title = yaml.get("title", true);
  return { data: yaml.toJS(), title: isScalar(title) && title.value !== null ? title.source : "" };
}
