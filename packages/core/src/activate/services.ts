import type { HostEvent } from "@mortise/sdk";
import type { Router } from "../dispatch/router.ts";
import type { Settings } from "../host/options.ts";
import type { Loader } from "../load/index.ts";
import type { Candidate } from "../model.ts";
import type { Member, Registry } from "./registry.ts";
import type { Retirement } from "./retire.ts";

/** What a transaction works with. */
export interface Services {
  readonly settings: Settings;
  readonly router: Router;
  readonly registry: Registry;
  readonly loader: Loader;
  readonly retirement: Retirement;
  /** The plugin of this name as it lies on disk now. */
  reread(name: string): Candidate | undefined;
  emit(event: HostEvent, member: Member): void;
  isClosed(): boolean;
}
