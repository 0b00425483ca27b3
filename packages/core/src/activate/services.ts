/** The values of services: what a version is given, and what it provides. */
import { MortiseError, type Schema } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { dependencyFailed } from "../resolve/index.ts";
import { describeThrown } from "../thrown.ts";
import { describeIssues, typeText, validatorOf } from "../validate/schema.ts";
import type { Generation } from "./generation.ts";
import type { Settings } from "./settings.ts";
import type { Version } from "./version.ts";

type Given = Pick<Settings, "contract" | "services">;

/** A check never replaces the value. `provider` is absent for the application. */
export async function checkService(name: string, value: unknown, schema: Schema, provider?: Candidate): Promise<void> {
  const refuse = (why: string, cause?: unknown): never => {
    const who = { plugin: provider?.name, file: provider?.label, ...(cause !== undefined && { cause }) };
    const hint = provider ? `return it from \`provides.${name}\`` : `fix \`services.${name}\` in the host's options`;
    throw new MortiseError({
      code: "SERVICE_INVALID",
      ...who,
      message: `service "${name}" ${why}`,
      expected: typeText(schema),
      hint,
    });
  };
  if (value === undefined) refuse("is undefined");
  const verdict = await (async () => validatorOf(schema, true)?.validate(value))().catch((cause: unknown) =>
    refuse(`made its schema throw: ${describeThrown(cause)}`, cause),
  );
  if (verdict?.issues) refuse(`is not valid: ${describeIssues(verdict.issues)}`);
}

/** `this.services` of a version that is about to be set up. A provider that has failed leaves the application's value. */
export function servicesFor(
  version: Version,
  versionOf: (plugin: string) => Version | undefined,
  failures: ReadonlyMap<string, MortiseError>,
  given: Given["services"],
): object {
  const values = Array.from(version.needs.uses, ([service, optional]) => {
    const provider = version.providers.get(service);
    const value =
      (provider === undefined ? undefined : versionOf(provider)?.life?.provided?.get(service)) ?? given.get(service);
    if (value === undefined && !optional)
      throw dependencyFailed(version.candidate, provider!, failures.get(provider!)!);
    return [service, value];
  });
  return Object.freeze(Object.fromEntries(values) as object);
}

/** Gives a class whose objects have a getter for each of the contract's services, reading from a generation. */
export function servicesClass({ contract, services }: Given): new (generation: () => Generation) => object {
  class Services {
    readonly #generation: () => Generation;

    constructor(generation: () => Generation) {
      this.#generation = generation;
      Object.defineProperties(this, Services.#getters);
    }

    static readonly #getters = Object.fromEntries(
      Object.keys(contract?.services ?? {}).map((name) => {
        function get(this: Services): unknown {
          const provider = this.#generation().providers.get(name);
          if (provider && !provider.code) throw betweenVersions(name, provider.name);
          return provider ? provider.life!.provided!.get(name) : services.get(name);
        }
        return [name, { get, enumerable: true }];
      }),
    );
  }
  return Services;
}

function betweenVersions(service: string, plugin: string): MortiseError {
  const message = `service "${service}" is not there while this exclusive plugin reloads`;
  return new MortiseError({ code: "PLUGIN_RELOADING", plugin, message, hint: "ask again after `reloaded`" });
}
