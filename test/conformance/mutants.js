// Damages source files at random and has the loader link each result. None of them runs, so only the loader can fail.
import { readdirSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";

const { loader: loaderFile, root, seed, count, seconds } = JSON.parse(readFileSync(0, "utf8"));
const { createLoader } = await import(pathToFileURL(loaderFile));
const dir = join(root, "packages");
const loader = createLoader({ root, dirs: [dir], watch: true, mortise: {} });
const files = readdirSync(dir, { recursive: true })
  .filter((name) => /\.[jt]s$/.test(name))
  .sort();

let state = seed;
const below = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
const oneOf = (items) => items[below(items.length)];

const PIECES = [
  ..."(){}[]<>;,.:?!=*&|@#`'\"\\/\n\0\u2028\ud800😀",
  ..."export import default from as type await async function class enum namespace declare abstract static accessor using".split(
    " ",
  ),
  ..."=> ... ${ /* // ?. <a/> @a private readonly satisfies super() import.meta import( #!".split(" "),
  "export * from './none';",
  "export function () {}",
  "enum E { A, B = A }",
  "namespace N { export let n }",
  "export = 1;",
];
const tokensOf = (text) => text.match(/\w+|\s+|[^]/g) ?? [""];

/** Each changes a list of tokens at a place. */
const MUTATIONS = [
  (tokens, at) => tokens.splice(at),
  (tokens, at) => tokens.splice(at, 1 + below(4)),
  (tokens, at) => tokens.splice(at, 0, ` ${oneOf(PIECES)} `),
  (tokens, at) => tokens.splice(at, 1, oneOf(PIECES)),
  (tokens, at) => tokens.splice(at, 1, oneOf(tokens)),
  (tokens, at) => tokens.splice(at, 0, oneOf(["\n", "/**/", "/*\n*/", "//\n"])),
  (tokens, at) => tokens.splice(at, 0, ...tokens.slice(below(tokens.length)).slice(0, below(40))),
  (tokens, at) => tokens.splice(tokens.indexOf(";", at) + 1, 0, oneOf(PIECES.slice(-5))),
];

const outcomes = {};
const faults = [];
const end = Date.now() + (seconds ?? Infinity) * 1000;
for (let n = 0; n < (count ?? Infinity) && Date.now() < end; n++) {
  const original = join(dir, oneOf(files));
  const tokens = tokensOf(readFileSync(original, "utf8"));
  for (let times = 1 + below(2); times > 0; times--) oneOf(MUTATIONS)(tokens, below(tokens.length));
  const name = `mutant${below(5) ? extname(original) : oneOf([".tsx", ".cts", ".mts", ".mjs", ".cjs", ".jsx"])}`;
  const [file, entry] = [name, "entry.mjs"].map((own) => join(dirname(original), own));
  writeFileSync(file, tokens.join(""));
  writeFileSync(entry, `import "data:text/javascript,throw 'linked'"; import "./${name}";`);
  // If the process ends here, this says where.
  writeSync(2, `${n} ${file}\n`);

  const candidate = { name: "mutant", origin: "file", entry };
  const session = loader.begin([candidate]);
  const { code, cause } = await session.import(candidate).catch((error) => error);
  session.finish(new Set());
  const outcome = cause === "linked" ? cause : (cause?.code ?? cause?.name);
  outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  // An error of V8's begins with the file. It would mean that an edit broke the code, but for what the parser leaves to V8.
  const isBroken = /^file:/.test(cause?.stack) && !/export|import|regular expression/.test(cause.message);
  const isOwnFault = isBroken || !/^(?:linked|SyntaxError|ERR_\w+)$/.test(outcome);
  if (code !== "IMPORT_FAILED" || isOwnFault) faults.push(`${n} ${original}: ${cause?.stack?.slice(0, 600)}`);
  rmSync(file);
}
process.stdout.write(JSON.stringify({ outcomes, faults }));
