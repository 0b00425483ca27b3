import { createModule, type Module, type Realm, type Surroundings } from "./module.ts";

const modules = new Map<string, Module>();

/**
 * Dependencies and the application's files: one copy for the life of the process. That copy is Node's wherever Node can
 * load the file, and else the second loader's.
 */
export function outsideModule(file: string, suffix: string, { mortise, root }: Surroundings): Module {
  const known = modules.get(file + suffix);
  // A failure is forgotten, so that fixing a file that the second loader ran helps.
  if (known !== undefined && known.failure === undefined) return known;
  const realm: Realm = {
    mortise,
    root,
    modules,
    owns: () => false,
    obtain: (other, itsSuffix) => outsideModule(other, itsSuffix, realm),
  };
  const module = createModule(realm, file, suffix, known?.native ?? true);
  modules.set(module.id, module);
  return module;
}
