// The smallest kind of plugin: one CommonJS file, with no manifest and no import. Its name is the file's.
const WORDS_PER_MINUTE = 200;

exports.hooks = {
  decorate(html, page) {
    const words = page.text.match(/\p{L}\S*/gu)?.length ?? 0;
    const note = `<p class="meta">${Math.max(1, Math.round(words / WORDS_PER_MINUTE))} min read</p>`;
    return html.includes("</h1>") ? html.replace("</h1>", `</h1>\n${note}`) : `${note}\n${html}`;
  },
};
