import Slugger from "github-slugger";
import highlighter from "highlight.js/lib/common";
import { Marked, Parser, Renderer, type Token, type Tokens } from "marked";
import { escapeHtml } from "../../host/html.ts";
import { clean, plainText } from "./clean.ts";

export interface Heading {
  depth: number;
  text: string;
  id: string;
}

const marked = new Marked();
const textOf = (tokens: Token[] = []): string => plainText(Parser.parseInline(tokens));

function read(text: string): { tokens: Token[]; headings: Map<Token, Heading> } {
  const tokens = marked.lexer(text);
  const slugger = new Slugger();
  const headings = new Map<Token, Heading>();
  marked.walkTokens(tokens, (token) => {
    if (token.type !== "heading") return;
    const text = textOf(token.tokens);
    headings.set(token, { depth: token.depth, text, id: slugger.slug(text) || slugger.slug("section") });
  });
  return { tokens, headings };
}

/** The headings, and the first paragraph as plain text. */
export function outline(text: string): { headings: Heading[]; summary: string } {
  const { tokens, headings } = read(text);
  const paragraph = tokens.find((token): token is Tokens.Paragraph => token.type === "paragraph");
  return { headings: [...headings.values()], summary: textOf(paragraph?.tokens) };
}

export function render(text: string, file: string): string {
  const { tokens, headings } = read(text);
  const renderer = new Renderer();
  renderer.heading = (token) => {
    const id = escapeHtml(headings.get(token)?.id ?? "");
    return `<h${token.depth} id="${id}">${renderer.parser.parseInline(token.tokens)}</h${token.depth}>\n`;
  };
  renderer.code = ({ text, lang = "" }) => {
    const [language = ""] = lang.split(/\s/);
    const html = highlighter.getLanguage(language) ? highlighter.highlight(text, { language }).value : escapeHtml(text);
    return `<pre><code>${html}</code></pre>\n`;
  };
  return clean(new Parser({ renderer }).parse(tokens), file);
}
