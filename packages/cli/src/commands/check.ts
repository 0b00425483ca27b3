import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { HostOptions, PluginInfo } from "@mortise/core";
import { runExamples, type ExampleRun } from "@mortise/core/internal";
import { nearest } from "@mortise/sdk/internal";
import { findingLines, type Findings, type Warning } from "../check/report.ts";
import { tiesOn, tieWarning } from "../check/ties.ts";
import { CommandError, FAILED, OK, unreadable, type ExitCode } from "../failure.ts";
import { DEFAULT_TIMEOUT, type Project } from "../project.ts";
import type { Session } from "../session.ts";
import { survey, type Survey } from "../survey.ts";
import { noPlugins } from "./list.ts";

export interface CheckFlags {
  readonly denyWarnings?: boolean;
}

const ENDINGS = ["", ".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"];

interface Subject extends Survey {
  /** The one plugin to report on, or its instances. */
  readonly focus?: readonly PluginInfo[];
}

/** What the user means by `given`. A file inside a plugin would otherwise load as a second one, without its manifest. */
function locate({ dirs }: Project, given: string): string {
  if (!existsSync(given)) {
    const paths = dirs.flatMap((dir) => ENDINGS.map((ending) => join(dir, given + ending)));
    return paths.find((path) => existsSync(path)) ?? given;
  }
  if (existsSync(join(given, "package.json"))) return given;
  // The innermost folder decides, as one plugins folder can lie in another.
  for (const dir of dirs.toSorted((a, b) => b.length - a.length)) {
    if (!resolve(given).startsWith(dir + sep)) continue;
    const steps = relative(dir, given).split(sep);
    return join(dir, ...steps.slice(0, steps[0]?.startsWith("@") ? 2 : 1));
  }
  return given;
}

function likelyMeant({ dirs, options }: Project, given: string): string | undefined {
  const folders = dirs.filter((dir) => statSync(dir, { throwIfNoEntry: false })?.isDirectory());
  const names = folders.flatMap((dir) => readdirSync(dir).map((name) => name.replace(/\.[cm]?[jt]s$/, "")));
  const near = nearest(given, [...names, ...Object.keys(options.instances ?? {})]);
  return near === undefined || near === given ? undefined : `did you mean "${near}"?`;
}

/** A host with the plugin at `path` ahead of any other of its name, even if the configuration disables it. */
async function surveyOne(session: Session, options: HostOptions, path: string, instance?: string): Promise<Subject> {
  let real: string;
  try {
    real = realpathSync.native(path);
  } catch (error) {
    throw unreadable("the plugin", path, error, likelyMeant(await session.project(), path));
  }
  const given = options.plugins ?? [];
  // A malformed option is left for the host to refuse.
  const plugins = Array.isArray(given) ? [resolve(path), ...given] : given;
  const { host, refusal } = await survey(session, { lazy: false, plugins, disabled: options.disabled });
  const focus = host
    .plugins()
    .filter(
      (one) => one.status !== "shadowed" && one.path && existsSync(one.path) && realpathSync.native(one.path) === real,
    )
    .filter(({ name }) => instance === undefined || name === instance);
  if (focus.length === 0) throw new CommandError(FAILED, `no plugin was found at ${path}`);
  const names = focus.flatMap(({ name, instanceOf }) => [name, instanceOf]);
  if (!options.disabled?.some((name) => names.includes(name))) return { host, warnings: [], refusal, focus };
  await host.close();
  const disabled = options.disabled.filter((name) => !names.includes(name));
  return surveyOne(session, { ...options, disabled }, path, instance);
}

function subjectOf(session: Session, project: Project, given: string | undefined): Promise<Subject> {
  if (given === undefined) return survey(session, { lazy: false });
  const { options } = project;
  const plugin: unknown = existsSync(given) ? undefined : options.instances?.[given];
  return typeof plugin === "string"
    ? surveyOne(session, options, locate(project, plugin), given)
    : surveyOne(session, options, locate(project, given));
}

export async function check(session: Session, path: string | undefined, flags: CheckFlags): Promise<ExitCode> {
  const project = await session.project();
  const { options } = project;
  const subject = await subjectOf(session, project, path);
  const { host, focus } = subject;
  const all = host.plugins();
  const plugins = focus ?? all;
  const focused = focus?.map(({ name }) => name);
  const concerns = (names: readonly (string | undefined)[]): boolean =>
    focused?.some((name) => names.includes(name)) ?? true;
  // Another plugin's failure is not this one's.
  const refusal = concerns(subject.refusal?.problems.map(({ plugin }) => plugin) ?? []) ? subject.refusal : undefined;
  if (plugins.length === 0) subject.warnings.push(noPlugins(project));

  const warnings: Warning[] = [
    ...subject.warnings.map((message) => ({ message, plugins: [] })),
    ...plugins.flatMap(({ name, warnings }) =>
      warnings.map((text) => ({ message: `plugin "${name}": ${text}`, plugins: [name] })),
    ),
  ];
  const examples: ExampleRun[] = [];
  const active = all.filter(({ status }) => status === "active");
  for (const hook of host.describe().hooks) {
    for (const names of tiesOn(hook, active, options.order ?? [])) {
      if (!concerns(names)) continue;
      warnings.push({ message: tieWarning(hook.name, names), plugins: names, hook: hook.name });
    }
    const timeout = options.timeout ?? DEFAULT_TIMEOUT;
    if (!concerns([hook.owner, ...hook.handlers.map(({ plugin }) => plugin)])) continue;
    examples.push(...(await runExamples(host, hook, { plugins: focused, timeout })));
  }
  // The verdict comes last, so that neither a disposer nor a stray rejection can fail after an "OK".
  const logged = session.errorsLogged;
  await host.close();
  await new Promise(setImmediate);
  if (session.stopping) return FAILED;
  if (session.errorsLogged > logged)
    warnings.push({ message: "disposing of the plugins logged an error", plugins: [] });

  const failed = refusal !== undefined || [...plugins, ...examples].some(({ error }) => error !== undefined);
  const ok = !failed && !(flags.denyWarnings && warnings.length > 0);
  const findings: Findings = { ok, plugins, examples, warnings, ...(refusal && { refusal }) };
  session.report(findings, () => findingLines(findings, (error) => session.explain(error)));
  return ok ? OK : FAILED;
}
