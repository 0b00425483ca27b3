import type { MortiseError } from "@mortise/sdk";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import type { Version } from "../activate/version.ts";
import type { Entry } from "../dispatch/types.ts";
import type { CheckedPlugin } from "../model.ts";
import { infoOf, quarantineNotice } from "../reflect/plugins.ts";
import type { Events } from "./events.ts";

/** What becomes of a plugin in service when it fails and no caller is told. */
export class Faults {
  constructor(
    private readonly settings: Pick<Settings, "limits">,
    private readonly router: Router,
    private readonly events: Events,
  ) {}

  /** A handler on a "skip" hook has failed. */
  skipped(entry: Entry<Version>, error: MortiseError): void {
    if (this.router.carrier.origin?.probe) return;
    this.events.report(error);
    // Only a reload ends a quarantine, so it is for handlers that belong to a plugin.
    if (
      !entry.owner ||
      entry.source === "config" ||
      entry.quarantined ||
      ++entry.failures < this.settings.limits.failures
    )
      return;
    entry.quarantined = true;
    this.router.amend(entry, false);
    entry.owner.warn(quarantineNotice(entry), entry.hook);
    this.events.emit("quarantined", () => infoOf(entry.owner!));
  }

  /** An isolated plugin's handlers stay in place and keep failing, since a "throw" hook never goes on without one. */
  givenUp(checked: CheckedPlugin, plugin: string, error: MortiseError): void {
    const version = this.router.current.plugins.get(plugin);
    if (version?.code?.checked !== checked || version.state !== "active") return;
    this.stray(plugin, error, () => version.move("crashed"));
  }

  stray(plugin: string, error: MortiseError, then?: () => void): void {
    const version = this.router.current.plugins.get(plugin);
    this.events.report(error);
    if (!version) return;
    if (version.state === "active") version.error = error;
    then?.();
    this.events.emit("failed", () => ({ ...infoOf(version), error }));
  }
}
