import { expect, test } from "vitest";
import { hostWith, page } from "../_support.js";

test.each([
  ["# A\n# A", '<h1 id="a">A</h1>\n<h1 id="a-1">A</h1>'],
  ["```ts\nconst a = 1\n```", '<span class="hljs-keyword">const</span>'],
  ["```nonesuch\n<b> & x\n```", "&#60;b&#62; &#38; x"],
  ["```constructor\nx\n```", "<code>x</code>"],
  ["- [x] done", '<input checked disabled type="checkbox">'],
  ["[x](b.md#c)", 'href="b.html#c"'],
  ["[x](<b c.MARKDOWN>)", 'href="b%20c.html"'],
  ["[x](../b.md?a=1&b=2)", 'href="../b.html?a=1&#38;b=2"'],
  ["[x](/b.md)", 'href="../b.html"'],
  ['<a href="b.md">x</a>', 'href="b.html"'],
  ["[x](../../README.md)", 'href="../../README.md"'],
  ["[x](https://example.com/b.md)", 'href="https://example.com/b.md"'],
  ["[x](#b.md)", 'href="#b.md"'],
  ["![x](img/a.png)", '<img src="img/a.png" alt="x">'],
  ["<details><summary>x</summary></details>", "<details><summary>x</summary></details>"],
  ["run <name> now", "run &lt;name&gt; now"],
  ["<script>x()</script>", "&lt;script&gt;x()&lt;/script&gt;"],
  ["<img src=a.png onerror=x()>", '<img src="a.png">'],
  ["[x](javascript:x())", "<a href>x</a>"],
  ['<a href="java&Tab;script:x()">x</a>', "<a href>x</a>"],
])("%j renders with %j", async (text, html) => {
  const host = await hostWith("markdown");
  expect(await host.hooks.render.promise(text, "sub/a.md")).toContain(html);
});

test.each([
  [
    { text: "# `a<b>` & *c*\n\nFirst\n**one**.\n\nSecond." },
    { title: "a<b> & c", data: { description: "First one." } },
  ],
  [{ text: "```\n# code\n```" }, { title: "" }],
  [
    { text: "# B\nx", title: "A", data: { description: "y" } },
    { title: "A", data: { description: "y" } },
  ],
])("the page %j becomes %j", async (given, expected) => {
  const host = await hostWith("markdown");
  expect(host.hooks.parse.call(page(given))).toMatchObject(expected);
});
