/** What the server tells the page. All of it is JSON, and none of it holds a secret. */

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A recorded value. `more` counts the characters, items or entries that were left out. */
export type Value =
  | string
  | number
  | boolean
  | null
  | { type: "cut"; text: string; more: number }
  /** Something shown by a label alone: `undefined`, a function, a getter, a proxy, a cycle. */
  | { type: "atom"; text: string }
  | { type: "list"; name: string; items: Value[]; more: number }
  | { type: "map"; name: string; entries: [Value, Value][]; more: number };

/** One input of a form, made from a JSON Schema. What no simpler input can hold is typed as `json`. */
export interface Field {
  name: string;
  input: "text" | "number" | "choice" | "group" | "json";
  required: boolean;
  secret: boolean;
  /** Its type and bounds, in words. */
  rule: string;
  description?: string | undefined;
  default?: Json | undefined;
  choices?: Json[];
  fields?: Field[];
}

export interface Frame {
  file: string;
  line: number;
  column: number | undefined;
  /** The number of the first of `lines`. */
  from: number;
  lines: string[];
}

export interface Fault {
  code: string;
  message: string;
  plugin?: string | undefined;
  param?: string | undefined;
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  expected?: string | undefined;
  found?: string | undefined;
  hint?: string | undefined;
  frame?: Frame | undefined;
}

export interface PluginRow {
  name: string;
  version: string;
  path: string | undefined;
  status: string;
  hooks: string[];
  requires: Record<string, string>;
  optional: Record<string, string>;
  uses: string[];
  provides: string[];
  quarantined: string[];
  warnings: string[];
  loadMs: number | undefined;
  instanceOf: string | undefined;
  required: boolean;
  /** The code of its error. */
  error: string | undefined;
}

export interface PluginDetail {
  faults: Fault[];
  /** Its errors that no caller got, latest first. */
  unheard: { time: number; faults: Fault[] }[];
  form: Field;
  /** As given, with a placeholder for each secret and for all that is not JSON. */
  settings: Json | undefined;
  /** Its schema has not been seen, so any of its settings may be a secret. */
  withheld: boolean;
}

export interface HandlerRow {
  plugin: string;
  role: string;
  source: string;
  stage: number;
  before: string[];
  after: string[];
  filter: string[];
}

export interface HookRow {
  name: string;
  kind: string;
  signature: string;
  traits: string[];
  description: string | undefined;
  deprecated: string | undefined;
  owner: string | undefined;
  params: Field[];
  handlers: HandlerRow[];
  lazy: { plugin: string; filter: string[] }[];
}

export interface Happening {
  id: number;
  time: number;
  event: string;
  plugin: string;
}

export interface Overview {
  name: string;
  version: string;
  plugins: PluginRow[];
  hooks: HookRow[];
  /** The services that the application provides. */
  services: string[];
  /** Latest first. */
  happenings: Happening[];
}

export interface Count {
  calls: number;
  failures: number;
  ms: number;
  slowest: number;
}

export interface HookCount extends Count {
  hook: string;
  /** An `around`'s time leaves out the handlers inside it. */
  handlers: (Count & { plugin: string; role: string })[];
}

export type Status = "running" | "returned" | "failed";

/** What a call and a step have in common. A value is an index into its call's `values`, or -1 if it was not kept. */
export interface Span {
  status: Status;
  ms: number;
  args: number[];
  result: number;
  faults?: Fault[];
}

export interface Step extends Span {
  plugin: string;
  role: string;
  /** Milliseconds after the call began. */
  at: number;
  /** How many `around`s enclose it. */
  depth: number;
  /** The arguments as it left them. */
  left: number[];
  /** On a waterfall, the value that it was given and the one that it handed on. An `around` is given what `next` gave. */
  flow?: [number, number];
  changed: boolean;
  /** On a `first` or `collect` hook, it gave a result of its own. */
  answered: boolean;
}

export interface CallRow {
  id: number;
  hook: string;
  time: number;
  status: Status;
  ms: number;
  /** A short argument that tells this call from others. */
  label: string;
  steps: number;
  /** The first few plugins that did each. */
  changedBy: string[];
  answeredBy: string[];
  failedIn: string[];
}

export interface CallDetail extends Span {
  id: number;
  hook: string;
  kind: string;
  label: string;
  time: number;
  params: string[];
  steps: Step[];
  /** Steps beyond the most that a call keeps. */
  omitted: number;
  values: Value[];
  /** The call whose handler made this one, if it did so before its first `await`. */
  parent: { id: number; hook: string; plugin: string } | undefined;
}

export interface CallList {
  calls: CallRow[];
  seen: number;
  paused: boolean;
}

/** Counters that rise with each change. The event stream sends them, and the page then asks for what it shows. */
export interface Revisions {
  plugins: number;
  errors: number;
  calls: number;
}

/** The answer to a button or a form. */
export interface Outcome {
  faults?: Fault[];
  /** The recorded call that the form made. */
  call?: number | undefined;
}

/** Stands in the settings for a value that stays on the server, and is replaced by it when they are saved. */
export const placeholder = (why: "hidden" | "kept", path: readonly string[]): string =>
  `[${why} ${path.map((key) => `/${encodeURIComponent(key)}`).join("")}]`;

export const PLACEHOLDER = /^\[(hidden|kept) ((?:\/[^/\s]*)*)\]$/;
