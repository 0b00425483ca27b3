import type { Overview, Revisions } from "../src/protocol.ts";

export interface ViewProps {
  readonly host: Overview;
  /** The names of the plugins. */
  readonly known: ReadonlySet<string>;
  /** The parts of the URL after the view's name. */
  readonly route: readonly string[];
  readonly revisions: Revisions;
}
