import { exec } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { compile, membersOf } from "./compile.js";
import { folder, repo, write } from "./support.js";

/** Pages whose examples make up one project. */
const GUIDES = [
  "README.md",
  "docs/host.md",
  "docs/plugins.md",
  "docs/filters.md",
  "docs/service.md",
  "docs/errors.md",
  "docs/observing.md",
  "docs/testing.md",
  "docs/changing.md",
];
const PAGES = ["README.md", ...readdirSync(join(repo, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const PROGRAMS = {
  node: [],
  "npx jiti": [join(repo, "node_modules/jiti/lib/jiti-cli.mjs")],
  "npx mortise": [join(repo, "dist/cli.js")],
};
const FENCE = /^```(\w*) ?(.*)\n([^]*?)^```$/gm;

const read = (page) => readFileSync(join(repo, page), "utf8");
const timeless = (text) => text.replace(/ +[\d.]+ ms\b/g, " T");
const prose = (page) => read(page).replace(FENCE, "");

/** A page's files and commands, in order. A file's name is in its first line, or after the language of its fence. */
function stepsOf(page) {
  return [...read(page).matchAll(FENCE)].flatMap(([, language, label, text]) => {
    if (language === "sh") return [];
    if (language !== "console") return { file: label || /^\/\/ (\S+)\n/.exec(text)[1], text };
    const [, program, args, output] = /^\$ (node|npx \S+) (.*)\n([^]*)/.exec(text);
    return { program, args, output };
  });
}

function project() {
  const root = folder({ "package.json": { type: "module" } });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(repo, join(root, "node_modules/mortise"));
  for (const name of ["zod", "pino", "@opentelemetry"]) {
    symlinkSync(join(repo, "node_modules", name), join(root, "node_modules", name));
  }
  return root;
}

async function run(cwd, { program, args }) {
  const command = [process.execPath, ...PROGRAMS[program]].map((path) => JSON.stringify(path)).join(" ");
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, JITI_FS_CACHE: "false" };
  const { stdout } = await promisify(exec)(`${command} ${args} 2>&1`, { cwd, env }).catch((error) => ({
    stdout: `${error.stdout}exit code ${error.code}`,
  }));
  return stdout;
}

test.each(GUIDES)("the examples in %s print what it shows", { timeout: 180_000 }, async (page) => {
  const root = project();
  expect.hasAssertions();
  for (const step of stepsOf(page)) {
    if (step.file) write(root, { [step.file]: step.text });
    else expect.soft(timeless(await run(root, step)), step.args).toBe(timeless(step.output));
  }
});

test("the TypeScript examples compile against the built types", { timeout: 180_000 }, () => {
  const sources = [...GUIDES, "docs/reference.md"].flatMap((page) =>
    stepsOf(page).flatMap(({ file, text }) => (file?.endsWith(".ts") ? [[`${page}/${file}`, text]] : [])),
  );
  const options = { paths: { mortise: ["./dist/index.d.ts"] }, declaration: true };
  const messages = compile(Object.fromEntries(sources), options);
  expect(Object.entries(messages).filter(([, list]) => list.length > 0)).toEqual([]);
});

describe("nothing is left out", () => {
  const cellsOf = (page) => [...read(page).matchAll(/^\|([^|]+)\|/gm)].map(([, cell]) => cell).join();
  const missingFrom = (page, names) => {
    const listed = new Set([...cellsOf(page).matchAll(/`(\w+)/g)].map(([, name]) => name));
    expect(names).not.toEqual([]);
    return names.filter((name) => !listed.has(name));
  };

  test("every export, option, member and field has a row in the reference", { timeout: 180_000 }, () => {
    const types = ["HostOptions", "Host", "HookHandle", "HookDefinition", "Plugin", "PluginContext", "PluginInfo"];
    const names = membersOf([
      ...[...types, "HookDescription", "TraceStep"].map((type) => `keyof mortise.${type}`),
      'keyof NonNullable<mortise.HostOptions["limits"]>',
      "mortise.HostEvent",
    ]);
    expect(missingFrom("docs/reference.md", [...names.exports, ...names.literals])).toEqual([]);
  });

  test("every error code has a row, and no other has", () => {
    const codes = [...read("packages/sdk/src/errors.ts").matchAll(/\| "([A-Z_]+)"/g)].map(([, code]) => code);
    expect(new Set(cellsOf("docs/errors.md").match(/(?<=`)[A-Z_]+(?=`)/g))).toEqual(new Set(codes));
  });

  test("the README lists every page", () => {
    expect(PAGES.slice(1).filter((page) => !cellsOf("README.md").includes(`(${page})`))).toEqual([]);
  });
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (target) =>
    [...prose(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(repo, target)) || (anchor !== "" && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
