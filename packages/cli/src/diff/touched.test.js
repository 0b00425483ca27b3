import { expect, test } from "vitest";
import { touchedBy } from "./touched.ts";

test("a change to a service touches its provider and its users, also those that no longer load", () => {
  const described = (users) => ({ hooks: [], services: [{ name: "db", provider: "redis", users }] });
  const plugin = (name, more) => ({ name, status: "active", hooks: [], requires: {}, ...more });
  const plugins = [
    ...["redis", "cart", "updated"].map((name) => plugin(name)),
    plugin("old", { status: "failed" }),
    plugin("new", { status: "failed", uses: ["db?"] }),
  ];
  const change = { subject: "service", name: "db", plugins: "breaking" };
  const names = touchedBy(change, described(["old", "updated", "uninstalled"]), described(["cart"]), plugins);
  expect(names).toEqual(["cart", "new", "old", "redis"]);
});
