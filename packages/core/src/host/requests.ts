import { MortiseError, type PluginInfo } from "@mortise/sdk";
import type { Drain } from "../activate/drain.ts";
import { unknownPlugin } from "../activate/errors.ts";
import type { Change } from "../activate/plan.ts";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import type { Version } from "../activate/version.ts";
import { PATIENCE_MS } from "../activate/waits.ts";
import { inspectPath, reinspect } from "../discover/index.ts";
import type { Candidate } from "../model.ts";
import { infoOf } from "../reflect/plugins.ts";
import { preview } from "../validate/schema.ts";
import type { Catalog } from "./catalog.ts";
import type { Apply, Changes } from "./changes.ts";
import { checkOrderOption } from "./options.ts";
import { refusalToRemove, retryFreed } from "./removal.ts";
import { warnOfStrangers } from "./startup.ts";

interface Answer {
  readonly info: PluginInfo;
  readonly error?: MortiseError | undefined;
  readonly drains?: readonly Drain[];
}

/** The host's methods that change its plugins. */
export class Requests {
  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
    private readonly catalog: Catalog,
    private readonly changes: Changes,
    private readonly isEdited: (name: string) => boolean,
  ) {}

  load(path: string): Promise<PluginInfo> {
    const { settings, catalog } = this;
    return this.#request(async (apply) => {
      if (typeof path !== "string" || path === "") {
        throw new MortiseError({
          code: "OPTIONS_INVALID",
          message: "host.load() needs a path or a package's name",
          found: preview(path),
        });
      }
      const candidate = inspectPath(path, settings);
      if (candidate.error && !reinspect(candidate, settings)) throw candidate.error;
      const [names, { plugins }] = [
        this.#enabled(candidate.name, catalog.namesOf(candidate.name)),
        this.router.current,
      ];
      if (plugins.size + names.filter((name) => !plugins.has(name)).length > settings.limits.plugins) {
        const message = `the host already has ${settings.limits.plugins} plugins`;
        throw new MortiseError({
          code: "LIMIT_EXCEEDED",
          plugin: candidate.name,
          message,
          hint: "raise `limits.plugins`",
        });
      }
      const unpin = catalog.pin(candidate);
      const answer = await this.#put(
        apply,
        names.map((name) => catalog.winner(name)!),
      );
      // The plugin that it would have replaced goes on, and must not be shadowed by one that failed.
      if (answer.info.path !== candidate.path) {
        unpin();
        for (const name of names) this.#versionOf(name).attempt = undefined;
      }
      return answer;
    });
  }

  reload(name: string): Promise<PluginInfo> {
    return this.#request((apply) =>
      this.#put(apply, this.#reread(this.#enabled(name, this.#withSiblings(this.#listed(name))))),
    );
  }

  configure(name: string, settings: unknown): Promise<PluginInfo> {
    return this.#request((apply) => {
      const config = new Map(this.router.current.choices.config).set(this.#versionOf(name).name, settings);
      return this.#put(apply, this.#rereadEdited([name]), { config });
    });
  }

  enable(name: string): Promise<PluginInfo> {
    const { catalog, router } = this;
    return this.#request(async (apply) => {
      const { plugins, choices } = router.current;
      const disabled = new Set(choices.disabled);
      const names = this.#standsFor(name).filter((each) => disabled.delete(each));
      if (names.length === 0) return { info: infoOf(this.#versionOf(this.#standsFor(name)[0]!)) };
      // It may have been unloaded since it was disabled, or have come after the start.
      if (!names.every((each) => plugins.has(each))) catalog.include(names);
      if (names.every((each) => plugins.has(each) || catalog.winner(each)))
        return this.#put(apply, this.#rereadEdited(names), { disabled });
      router.switch(router.current.with([], [], { ...choices, disabled }));
      const message = "it is no longer disabled, but no such plugin was found";
      throw new MortiseError({ code: "UNKNOWN_PLUGIN", plugin: name, message, hint: "give its path to host.load()" });
    });
  }

  disable(name: string): Promise<PluginInfo> {
    return this.#request(async (apply) => {
      const [{ disabled }, all] = [this.router.current.choices, this.#standsFor(name)];
      const names = all.filter((each) => !disabled.has(each));
      const answer =
        names.length > 0 ? await this.#remove(apply, names, { disabled: new Set([...disabled, ...names]) }) : {};
      return { ...answer, info: infoOf(this.#versionOf(all[0]!)) };
    });
  }

  async unload(name: string): Promise<void> {
    await this.#request((apply) => this.#remove(apply, this.#listed(name)));
  }

  /** No plugin is loaded or disposed of, so the next generation is all there is to make. */
  reorder(order: readonly string[]): Promise<void> {
    return this.changes.enqueue(async () => {
      checkOrderOption(order);
      await this.router.waits.until(() => this.router.waits.works.size === 0);
      this.router.switch(this.router.current.reordered([...order]));
      const strangers = order.filter((name) => !this.router.current.plugins.has(name));
      warnOfStrangers("order", strangers, this.catalog, this.settings.logger);
    });
  }

  /** The settings that a plugin was given, before its schema parsed them. */
  settingsOf(name: string): unknown {
    return this.router.current.choices.config.get(this.#versionOf(name).name);
  }

  /** The old version is waited for outside the queue, and not for long behind calls: one of them may be the caller. */
  async #request(job: (apply: Apply) => Promise<Answer>): Promise<PluginInfo> {
    const { info, error, drains = [] } = await this.changes.enqueue(job);
    let busy = drains;
    do busy = await this.router.waits.idle(busy, PATIENCE_MS);
    while (busy.some(({ waiting }) => !waiting));
    if (error) throw error;
    return info;
  }

  async #put(apply: Apply, put: readonly Candidate[], choices?: Change["choices"]): Promise<Answer> {
    const { errors, drains } = await apply({ put, choices, answered: true });
    const info = infoOf(this.#versionOf(put[0]!.name));
    const error = put.map(({ name }) => errors.get(name)).find(Boolean);
    // A lazy plugin that was owed a replay has been loaded since, in a transaction of its own.
    return { info, error: error ?? (info.status === "failed" ? info.error : undefined), drains };
  }

  /** With `choices` that disable them, they stay listed. */
  async #remove(apply: Apply, names: readonly string[], choices?: Change["choices"]): Promise<Answer> {
    const { router, catalog } = this;
    const info = infoOf(this.#versionOf(names[0]!));
    for (const name of names) {
      const refusal = refusalToRemove(
        this.#versionOf(name).name,
        choices ? "disabled" : "unloaded",
        router.current,
        this.settings,
      );
      if (refusal) throw refusal;
    }
    const { errors, drains } = await apply({ remove: names, choices, answered: true });
    if (errors.has(info.name)) return { info, error: errors.get(info.name) };
    if (!choices) for (const name of names) catalog.exclude(name);
    await retryFreed(names, [], router.current, catalog, apply);
    return { info, drains };
  }

  /** The name of a plugin that has instances stands for all of them. */
  #standsFor(name: string): readonly string[] {
    return this.settings.instances.has(name) ? [name] : this.catalog.namesOf(name);
  }

  /** The same, but only those that the host has. Throws if it has none. */
  #listed(name: string): string[] {
    const names = this.#standsFor(name).filter((each) => this.router.current.plugins.has(each));
    return names.length > 0 ? names : [this.#versionOf(name).name];
  }

  /** These plugins, and then the other instances of the same one. */
  #withSiblings(names: readonly string[]): string[] {
    const plugin = this.settings.instances.get(names[0]!);
    const siblings = plugin === undefined ? [] : this.catalog.namesOf(plugin);
    return [...new Set([...names, ...siblings.filter((other) => this.router.current.plugins.has(other))])];
  }

  /** One instance can change alone as long as the files are those that the others run. */
  #rereadEdited(names: readonly string[]): Candidate[] {
    return this.#reread(this.#withSiblings(names).filter((name) => names.includes(name) || this.isEdited(name)));
  }

  #reread(names: readonly string[]): Candidate[] {
    // One that a scan found gone may be back.
    if (names.some((name) => !this.catalog.winner(name))) this.catalog.scan();
    return names.map((name) => this.catalog.reread(name) ?? gone(this.#versionOf(name).candidate));
  }

  #versionOf(name: string): Version {
    const { plugins } = this.router.current;
    if (plugins.has(name)) return plugins.get(name)!;
    throw unknownPlugin(name, plugins);
  }

  #enabled(plugin: string, names: readonly string[]): string[] {
    const { disabled } = this.router.current.choices;
    const enabled = names.filter((name) => !disabled.has(name));
    if (enabled.length > 0 && !disabled.has(plugin)) return enabled;
    const [message, hint] =
      names.length > 0
        ? ["it is disabled", "call host.enable(), or remove it from the `disabled` option"]
        : ["an instance of another plugin has its name", "rename one of them"];
    throw new MortiseError({ code: "OPTIONS_INVALID", plugin, message, hint });
  }
}

function gone(candidate: Candidate): Candidate {
  const message = `there is no longer a plugin of this name at ${candidate.path}`;
  const hint = "restore it, or call host.unload() and then host.load() with its new path";
  const error = new MortiseError({
    code: "ENTRY_NOT_FOUND",
    plugin: candidate.name,
    file: candidate.label,
    message,
    hint,
  });
  return { ...candidate, fingerprint: "gone", error };
}
