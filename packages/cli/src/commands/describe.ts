import type {
  HandlerDescription,
  HookDescription,
  Host,
  PluginInfo,
  ServiceDescription,
  ValueDescription,
} from "@mortise/core";
import { OK, type ExitCode } from "../failure.ts";
import { filterText } from "../output/filter.ts";
import { bold, cyan, dim, indent, linesOf, paragraphs, table, yellow, type Line } from "../output/text.ts";
import type { Session } from "../session.ts";
import { findHook } from "./hook.ts";

const WIDTH = 100;

/** The names that a type answers to: its own, each member's of a union, and those of JSON Schema. */
function typeNames({ type, schema }: ValueDescription): string[] {
  let outer = type;
  const nested = /\([^()]*\)|\{[^{}]*\}|<[^<>]*>/;
  while (nested.test(outer)) outer = outer.replace(nested, "…");
  const members = [schema, schema?.anyOf, schema?.oneOf].flat() as ({ type?: unknown } | undefined)[];
  const standard = members.flatMap((member) => member?.type ?? []).map(String);
  return [type, ...outer.split("|"), ...standard];
}

function takes(hook: HookDescription, type: string): boolean {
  const normal = (text: string): string => text.replace(/\s+/g, "").toLowerCase();
  return hook.params.flatMap(typeNames).some((name) => normal(name) === normal(type));
}

const listed = (items: (string | false | undefined)[]): string => items.filter(Boolean).join(", ");

function traits(hook: HookDescription): string {
  return listed([
    hook.kind,
    hook.async ? "async" : "sync",
    hook.parallel && "parallel",
    hook.replay && "replayed",
    hook.onError === "skip" && "skips errors",
    hook.throws && `may throw ${hook.throws.join(" or ")}`,
    hook.timeout !== undefined && `timeout ${hook.timeout} ms`,
    hook.owner !== undefined && `defined by ${hook.owner}`,
  ]);
}

function placement({ role, source, stage, before, after, filter }: HandlerDescription, plugin?: PluginInfo): string {
  return listed([
    plugin?.required && "required",
    plugin?.instanceOf !== undefined && `instance of ${plugin.instanceOf}`,
    role === "around" && "around",
    source === "config" && "from the `handlers` option",
    source === "tap" && "tap",
    source !== "config" && stage !== 0 && `stage ${stage}`,
    before.length > 0 && `before ${before.join(" and ")}`,
    after.length > 0 && `after ${after.join(" and ")}`,
    filter && filterText(filter),
  ]);
}

/** A signature that is too long for one line gets a line for each parameter. */
function signatureLines({ name, signature, params }: HookDescription): Line[] {
  if (name.length + signature.length <= WIDTH || params.length === 0) return [[bold(name), signature]];
  const lines: Line[] = [[bold(name), "("]];
  let rest = signature.slice(1);
  for (const param of params) {
    const at = rest.indexOf(param.type, param.name.length);
    if (at < 0) return [[bold(name), signature]];
    const end = at + param.type.length;
    lines.push([`    ${rest.slice(0, end)},`]);
    rest = rest.slice(end).replace(/^, /, "");
  }
  return [...lines, [rest]];
}

function hookLines(hook: HookDescription, plugins: ReadonlyMap<string, PluginInfo>): Line[] {
  const rows = [
    ...hook.handlers.map((handler, at) => [
      [dim(`${at + 1}. `), cyan(handler.plugin)],
      dim(placement(handler, plugins.get(handler.plugin))),
    ]),
    ...(hook.hasDefault ? [[[dim(`${hook.handlers.length + 1}. `), "default"]]] : []),
  ];
  return [
    ...signatureLines(hook),
    ...indent([
      ...(hook.description === undefined ? [] : linesOf(hook.description).map((line) => [line])),
      ...(hook.deprecated === undefined ? [] : [[yellow("deprecated:"), ` ${hook.deprecated}`]]),
      [dim(traits(hook))],
      ...(rows.length > 0 ? table(rows) : [[dim("no handlers")]]),
    ]),
  ];
}

function serviceLines({ name, type, provider, application, users }: ServiceDescription): Line[] {
  const source: Line =
    provider === undefined
      ? [application ? "the application" : yellow("nobody")]
      : [cyan(provider), dim(application ? ", in place of the application" : "")];
  return [
    [dim("service "), bold(name), `: ${type}`],
    ...indent(
      table([
        [dim("provided by"), source],
        [dim("used by"), users.length > 0 ? cyan(users.join(", ")) : dim("no plugin")],
      ]),
    ),
  ];
}

export async function describe(
  session: Session,
  host: Host,
  name: string | undefined,
  paramType: string | undefined,
): Promise<ExitCode> {
  if (name !== undefined) await findHook(host, name);
  const whole = host.describe();
  const hooks = whole.hooks.filter(
    (hook) => (name === undefined || hook.name === name) && (paramType === undefined || takes(hook, paramType)),
  );
  if (whole.hooks.length === 0) {
    session.terminal.note([["There are no hooks. ", dim("`mortise init` writes a contract.")]]);
  } else if (hooks.length === 0) {
    const types = new Set(
      whole.hooks.flatMap((hook) => hook.params.map(({ type }) => (type.startsWith("{") ? "object" : type))),
    );
    const what = name === undefined ? "No hook takes" : `Hook "${name}" does not take`;
    session.terminal.note([[`${what} ${paramType}. `, dim(`Types in use: ${[...types].join(", ") || "none"}`)]]);
  }
  const plugins = new Map(host.plugins().flatMap((each) => (each.status === "shadowed" ? [] : [[each.name, each]])));
  const services = name === undefined && paramType === undefined ? (whole.services ?? []) : [];
  session.report({ ...whole, hooks }, () =>
    paragraphs([...hooks.map((hook) => hookLines(hook, plugins)), ...services.map(serviceLines)]),
  );
  return OK;
}
