/** The contract and the `handlers` option, each dressed as a plugin that stays for the host's life. */
import { MortiseError, type Contract, type Problem } from "@mortise/sdk";
import { resolve } from "node:path";
import { stageTimedOut, unknownHook } from "../activate/errors.ts";
import { scopeOf } from "../activate/prepare.ts";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import { Version, type Code, type Surroundings } from "../activate/version.ts";
import { within } from "../deadline.ts";
import { importFile } from "../load/index.ts";
import type { Candidate } from "../model.ts";
import { combined } from "../thrown.ts";
import { checkPlugin } from "../validate/plugin.ts";

export class Permanent {
  readonly versions: Version[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
    private readonly surroundings: Surroundings,
  ) {}

  installContract({ name, version, hooks }: Contract): void {
    const checked = {
      handlers: [],
      defines: new Map(Object.entries(hooks)),
      config: {},
      exclusive: false,
      warnings: [],
    };
    this.#install(this.#candidate(name, version), checked, "contract");
  }

  /** Rejects with every bad entry: the application asked for these by name, so it does not go on without them. */
  async installHandlers(hooks: readonly string[], publicApi: object): Promise<void> {
    const errors: MortiseError[] = [];
    for (const hook of hooks)
      await this.#installHandler(hook, publicApi).catch((error: MortiseError) => errors.push(error));
    if (errors.length > 0) throw combined(errors);
  }

  async #installHandler(hook: string, publicApi: object): Promise<void> {
    const { handlers, root, timeout, logger } = this.settings;
    const { current } = this.router;
    const given = handlers.get(hook)!;
    const [, file = given, exported = "default"] = /^(.+)#([^#/\\.]+)$/.exec(given) ?? [];
    const owners = [...current.plugins.keys()].filter((name) => hook.startsWith(`${name}.`));
    const optional = Object.fromEntries(owners.map((name) => [name, "*"]));
    const candidate = { ...this.#candidate("handlers", "0.0.0"), label: file, optional };
    if (owners.length === 0 && !current.chain(hook).definition) throw unknownHook(hook, current.hookNames());

    const late = (): MortiseError => stageTimedOut(candidate, "import", timeout);
    const module = await within(importFile(resolve(root, file), publicApi), timeout, late);
    // Node finds only some of a CommonJS file's named exports. All are on its default export.
    const exports = { ...(typeof module.default === "object" && module.default), ...module };
    if (!Object.hasOwn(exports, exported))
      throw new MortiseError(missingExport(hook, file, exported, Object.keys(exports)));

    const checked = await checkPlugin(
      { hooks: { [hook]: exports[exported] } },
      candidate,
      scopeOf(this.router),
      undefined,
    );
    for (const warning of checked.warnings) logger.warn(`option \`handlers\`: ${warning}`);
    this.#install(candidate, checked, "config");
  }

  #candidate(name: string, version: string): Candidate {
    const manifest = { engines: {}, requires: {}, optional: {} };
    return { name, version, origin: "code", dir: this.settings.root, fingerprint: "", warnings: [], ...manifest };
  }

  #install(candidate: Candidate, checked: Code["checked"], kind: Code["kind"]): void {
    const version = new Version(candidate, { checked, kind, surroundings: this.surroundings });
    for (const state of ["starting", "ready", "active"] as const) version.move(state);
    this.versions.push(version);
    this.router.switch(this.router.current.with([version]));
  }
}

function missingExport(hook: string, file: string, name: string, names: readonly string[]): Problem {
  const message = `option \`handlers\` names the export "${name}" for hook "${hook}", but the file has none`;
  return { code: "OPTIONS_INVALID", hook, file, message, found: names.join(", ") || "no exports" };
}
