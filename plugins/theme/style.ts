/** A module rather than a .css file, so that an edit reloads the plugin. */
export const style = `
:root {
  color-scheme: light dark;
  --paper: #fffefc; --panel: #f6f3ee; --line: #e4ded4; --ink: #26221d; --faint: #6b6358; --accent: #a3480f;
  --keyword: #a626a4; --string: #2f6f3e; --number: #9a5700; --name: #2456b8;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #191715; --panel: #23201d; --line: #38332d; --ink: #e9e4dc; --faint: #a59c8f; --accent: #f0a868;
    --keyword: #d9a0e8; --string: #9fd08f; --number: #f0c078; --name: #8fb8f8;
  }
}

* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 1rem/1.65 system-ui, sans-serif; }
main { max-width: 52rem; padding: 1.25rem 1.25rem 4rem; overflow-wrap: break-word; }
h1, h2, h3, h4 { margin: 2em 0 0.6em; line-height: 1.25; scroll-margin-top: 1rem; }
h1 { margin: 0.6em 0 0.4em; font-size: 2.1rem; letter-spacing: -0.02em; }
h2 { padding-bottom: 0.3em; border-bottom: 1px solid var(--line); font-size: 1.4rem; }
a { color: var(--accent); text-underline-offset: 0.15em; }
img, video { max-width: 100%; height: auto; }
hr { border: 0; border-top: 1px solid var(--line); }
blockquote { margin: 1em 0; padding: 0 1em; border-left: 3px solid var(--accent); color: var(--faint); }
summary { cursor: pointer; }
table { display: block; margin: 1.2em 0; overflow-x: auto; border-collapse: collapse; font-size: 0.92rem; }
th, td { padding: 0.5em 0.8em; border-bottom: 1px solid var(--line); vertical-align: top; }
th { background: var(--panel); }
th:not([align]) { text-align: left; }
code, pre, kbd { font-family: ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
code { padding: 0.12em 0.3em; border-radius: 4px; background: var(--panel); font-size: 0.88em; }
pre { padding: 0.9rem 1rem; overflow-x: auto; border: 1px solid var(--line); border-radius: 8px; }
pre { background: var(--panel); font-size: 0.84rem; line-height: 1.55; }
pre code { padding: 0; font-size: inherit; }
.meta { margin-top: 0; color: var(--faint); font-size: 0.85rem; }
.skip { position: absolute; z-index: 2; padding: 0.5rem 1rem; background: var(--paper); }
.skip:not(:focus) { transform: translateY(-100%); }

.hljs-comment, .hljs-quote, .hljs-meta { color: var(--faint); }
.hljs-keyword, .hljs-selector-tag, .hljs-deletion { color: var(--keyword); }
.hljs-string, .hljs-regexp, .hljs-addition { color: var(--string); }
.hljs-number, .hljs-literal, .hljs-built_in, .hljs-type { color: var(--number); }
.hljs-title, .hljs-attr, .hljs-name, .hljs-section { color: var(--name); }

.site { padding: 0.8rem 1.25rem; border-bottom: 1px solid var(--line); background: var(--panel); }
.brand { display: block; color: var(--ink); font-size: 1.2rem; font-weight: 700; text-decoration: none; }
.site, .toc, .cards, .neighbours { overflow-wrap: anywhere; }
nav { color: var(--faint); font-size: 0.92rem; }
nav ul, .cards { margin: 0.5rem 0; padding: 0; list-style: none; }
nav a { display: block; padding: 0.25rem 0.6rem; border-radius: 6px; color: inherit; text-decoration: none; }
nav a:hover, nav a[aria-current] { color: var(--accent); }
nav a[aria-current] { background: var(--paper); font-weight: 600; }
nav p { margin: 1.2rem 0.6rem 0; color: var(--ink); font-size: 0.8rem; font-weight: 700; }
.toc li:not(.depth-2) { padding-left: 0.9rem; }
.neighbours { display: flex; gap: 1rem; margin-top: 3rem; }
.neighbours a, .cards a { padding: 0.8rem 1rem; border: 1px solid var(--line); border-radius: 8px; color: var(--accent); }
.neighbours a:hover, .cards a:hover { border-color: var(--accent); }
.neighbours [rel="prev"]::before { content: "← "; }
.neighbours [rel="next"]::after { content: " →"; }
.neighbours [rel="next"] { margin-left: auto; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)); gap: 1rem; margin: 1.5rem 0; }
.cards a { display: block; height: 100%; text-decoration: none; }
.cards span { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
.cards span { color: var(--faint); font-size: 0.9rem; }

@media (min-width: 56rem) {
  .site { position: fixed; inset: 0 auto 0 0; width: 15rem; padding: 2rem 1rem; overflow-y: auto; }
  .site { border-right: 1px solid var(--line); border-bottom: 0; }
  .brand { margin: 0 0.6rem 1rem; }
  main { margin-left: 15rem; padding: 1.25rem 2.5rem 4rem; }
  @supports selector(::details-content) {
    .site summary { display: none; }
    .site ::details-content { content-visibility: visible; }
  }
}
@media (min-width: 80rem) {
  .toc { position: fixed; inset: 2.5rem auto 1rem 67rem; width: 12rem; overflow-y: auto; font-size: 0.85rem; }
  @supports selector(::details-content) {
    .toc summary { padding-left: 0.6rem; color: var(--ink); font-weight: 600; list-style: none; pointer-events: none; }
    .toc ::details-content { content-visibility: visible; }
  }
}
@media print {
  .site, nav, .skip { display: none; }
  main { margin: 0; }
}
`;
