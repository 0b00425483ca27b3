import type { HandlerDescription } from "@mortise/core";

type Filter = NonNullable<HandlerDescription["filter"]>;
type Test = Filter[string];

const negated = (test: Test): Test | undefined => (typeof test === "object" && "not" in test ? test.not : undefined);

function testText(test: Test, nested: boolean): string {
  const group = (parts: string[], word: string): string =>
    nested && parts.length > 1 ? `(${parts.join(` ${word} `)})` : parts.join(` ${word} `);
  if (typeof test !== "object") return JSON.stringify(test);
  if (Array.isArray(test))
    return test.length === 0
      ? "nothing"
      : group(
          test.map((each) => testText(each, true)),
          "or",
        );
  if ("glob" in test) return `like ${test.glob}`;
  if ("regex" in test) return `like /${test.regex}/${test.flags ?? ""}`;
  // "Neither fails" is how a manifest's test and a handler's own are joined.
  const all = Array.isArray(test.not) ? test.not.map(negated) : [];
  if (all.length > 1 && !all.includes(undefined))
    return group(
      all.map((each) => testText(each!, true)),
      "and",
    );
  return `not ${testText(test.not, true)}`;
}

/** As in `when file is like *.md and page.lang is "en" or "de"`. */
export function filterText(filter: Filter): string {
  const tests = Object.entries(filter);
  return `when ${tests.map(([key, test]) => `${key} is ${testText(test, tests.length > 1)}`).join(" and ")}`;
}
