/** What a host checks of its options once it knows its plugins, before it runs any of them. */
import { MortiseError } from "@mortise/sdk";
import { nearest, suggest } from "@mortise/sdk/internal";
import { join, relative } from "node:path";
import { nameAnInstance } from "../activate/errors.ts";
import { notInService } from "../activate/required.ts";
import { checkService } from "../activate/services.ts";
import type { Settings } from "../activate/settings.ts";
import { lookAt } from "../discover/site.ts";
import { combined } from "../thrown.ts";
import type { Catalog } from "./catalog.ts";

export async function checkGivenServices({ contract, services }: Settings): Promise<void> {
  const schemas = contract?.services ?? {};
  for (const [name, value] of services) {
    if (!Object.hasOwn(schemas, name)) {
      const hint = suggest(name, Object.keys(schemas), "declare it in the contract's `services`");
      throw new MortiseError({
        code: "UNKNOWN_SERVICE",
        message: `option \`services\` has "${name}", which the contract does not`,
        hint,
      });
    }
    await checkService(name, value, schemas[name]!);
  }
}

export function checkNames(settings: Settings, catalog: Catalog): void {
  const { choices, isolate, required, logger, root, dirs, watch } = settings;
  const known = (): string[] => catalog.winners().map(({ name }) => name);
  const absent = [...required].flatMap((name) => {
    if (choices.disabled.has(name))
      return notInService(name, "it is disabled", undefined, "take it out of `disabled` or out of `required`");
    return catalog.winner(name)
      ? []
      : notInService(
          name,
          "it was not found",
          undefined,
          suggest(name, known(), "install it, or put it in a plugin folder"),
        );
  });
  if (absent.length > 0) throw combined(absent);

  const named = {
    config: choices.config.keys(),
    disabled: choices.disabled,
    isolate: isolate.keys(),
    order: choices.order,
  };
  for (const [option, names] of Object.entries(named)) warnOfStrangers(option, [...names], catalog, logger);
  for (const dir of watch ? [] : dirs.filter((each) => each !== join(root, "plugins") && !lookAt(each))) {
    logger.warn(`option \`dirs\` names ${relative(root, dir)}, but there is no such folder in ${root}`);
  }
}

/** A misspelt name would leave a plugin enabled, unconfigured, misplaced or in-process with no sign of it. */
export function warnOfStrangers(option: string, names: string[], catalog: Catalog, logger: Settings["logger"]): void {
  for (const name of names.filter((each) => !catalog.winner(each))) {
    const instances = catalog.namesOf(name).filter((other) => other !== name);
    const near = nearest(
      name,
      catalog.winners().map(({ name }) => name),
    );
    const hint = instances.length > 0 ? `; ${nameAnInstance(instances)}` : near ? `; did you mean "${near}"?` : "";
    logger.warn(`option \`${option}\` names "${name}", but no such plugin was found${hint}`);
  }
}
