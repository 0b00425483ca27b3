/** From a file to its translation. */
import { placed } from "../failure.ts";
import type { Module } from "../module.ts";
import { formatOf, scopeOf } from "../resolve/scope.ts";
import { tsconfigFor } from "../resolve/tsconfig.ts";
import { isTypeScript, requireSource, type Source } from "../source.ts";
import type { Options, Translation } from "../syntax/model.ts";
import { translate } from "../syntax/translate.ts";
import { cached } from "./cache.ts";

/** A translation holds no state, so one serves every evaluation of a content. */
const translations = new WeakMap<Source, { key: string; translation: Translation }>();

/** Reads the file as it is now. Only for a module that has not begun to run. */
export function read(module: Module): Source {
  try {
    return (module.source = requireSource(module.file));
  } catch (error) {
    throw placed(error as Error, { file: module.file, text: "" }, -1);
  }
}

/** Reads a module, and notes the other files that decide what it means. */
export function translationOf(module: Module): Translation {
  const { file, realm } = module;
  const source = read(module);
  const manifest = scopeOf(file)?.manifest;
  const tsconfig = isTypeScript(file) ? tsconfigFor(file) : undefined;
  // The application's own package.json is not the plugin's to follow.
  module.settings = [...(manifest && realm.owns(manifest.file) ? [manifest] : []), ...(tsconfig?.sources ?? [])];
  if (tsconfig?.fault) throw tsconfig.fault;

  const options: Options = { ...tsconfig?.options, format: formatOf(file) };
  const key = JSON.stringify(options);
  let entry = translations.get(source);
  if (entry?.key !== key) {
    entry = { key, translation: cached(source, key, realm.root, () => translate(source, options)) };
    translations.set(source, entry);
  }
  if (tsconfig?.gap && entry.translation.configured) throw tsconfig.gap;
  return entry.translation;
}
