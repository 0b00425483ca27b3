import { expect, test } from "vitest";
import { hostWith } from "../_support.js";

async function counting(config) {
  let count = 0;
  const plugins = [{ name: "counter", hooks: { render: () => String(++count) } }];
  const { hooks } = await hostWith("cache", { config, plugins });
  return { render: (text, file = "a.md") => hooks.render.promise(text, file), reset: () => hooks.reset.call() };
}

test("a page is rendered again only when its text or its place changes", async () => {
  const { render } = await counting();
  const results = [await render("x"), await render("x"), await render("y"), await render("y", "b.md")];
  expect(results).toEqual(["1", "1", "2", "3"]);
});

test("a change of plugins empties it", async () => {
  const { render, reset } = await counting();
  await render("x");
  reset();
  expect(await render("x")).toBe("2");
});

test("it keeps no more pages than it is told to", async () => {
  const { render } = await counting({ pages: 1 });
  expect([await render("x"), await render("x", "b.md"), await render("x")]).toEqual(["1", "2", "3"]);
});
