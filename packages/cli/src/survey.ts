import { MortiseError, type Host, type HostOptions } from "@mortise/core";
import { alongside } from "./listeners.ts";
import type { Log, Session } from "./session.ts";

/** What a command wants of a host. */
export type Purpose = "list" | "describe" | "call";

export interface Survey {
  readonly host: Host;
  /** The warnings of start-up that are in no plugin's entry. */
  readonly warnings: string[];
  /** Why the application's own host would not start. */
  readonly refusal?: MortiseError | undefined;
}

/** A host for a command that reports on the plugins itself, so what their entries say is not logged as well. */
export function survey(session: Session, overrides: HostOptions): Promise<Survey> {
  return despiteRequired(session, overrides, (options) => openQuietly(session, options));
}

export async function openFor(session: Session, purpose: Purpose): Promise<Host> {
  if (purpose === "call") return session.open();
  const open = async (options: HostOptions): Promise<Survey> => ({ host: await session.open(options), warnings: [] });
  // A lazy plugin's place in the order, and the hooks that it defines, are known only once it is loaded.
  const found = await (purpose === "describe" ? despiteRequired(session, { lazy: false }, open) : survey(session, {}));
  warnOf(session, found);
  return found.host;
}

export function warnOf(session: Session, { warnings, refusal }: Survey): void {
  for (const warning of warnings) session.log("warn", warning);
  for (const { plugin, message } of refusal?.problems ?? [])
    session.log("warn", `the application would not start without plugin "${plugin}": ${message}`);
}

/** A report is most needed when a required plugin fails, so the host then starts again with none required. */
async function despiteRequired(
  session: Session,
  overrides: HostOptions,
  open: (options: HostOptions) => Promise<Survey>,
): Promise<Survey> {
  try {
    return await open({ ...overrides, strict: false });
  } catch (error) {
    if (!(error instanceof MortiseError) || error.code !== "PLUGIN_REQUIRED") throw error;
    // A required plugin is loaded at once, and would hide its failure if it could stay lazy.
    const found = await open({ ...overrides, strict: false, lazy: false, required: [] });
    const required = new Set<string | undefined>((await session.project()).options.required);
    const entries = found.host.plugins.bind(found.host);
    found.host.plugins = () =>
      entries().map((plugin) =>
        plugin.status !== "shadowed" && (required.has(plugin.name) || required.has(plugin.instanceOf))
          ? { ...plugin, required: true }
          : plugin,
      );
    // The other problems are those of the plugins, whose entries have them.
    const [first, ...more] = error.problems.filter(({ code }) => code === "PLUGIN_REQUIRED");
    const { cause: _, ...problem } = first!;
    return { ...found, refusal: new MortiseError(problem, more) };
  }
}

async function openQuietly(session: Session, overrides: HostOptions): Promise<Survey> {
  const { on } = (await session.project()).options;
  let starting = true;
  const errors: MortiseError[] = [];
  const warned: { message: string; plugin?: string; hook?: string }[] = [];
  const log: Log = (level, message, { plugin, code, hook, event }) => {
    if (starting && (code !== undefined || event !== undefined)) return;
    // A line with only a plugin's name is from that plugin's own logger.
    if (starting && level === "warn" && (plugin === undefined || hook !== undefined))
      warned.push({ message, plugin, hook });
    else session.log(level, message);
  };
  const error = (reported: MortiseError): void => {
    if (starting && reported.plugin !== undefined) errors.push(reported);
  };
  const host = await session.open({ ...overrides, on: alongside(on, { error }) }, log);
  starting = false;

  const plugins = host.plugins();
  const listed = new Set(plugins.flatMap(({ error }) => error?.problems ?? []));
  for (const { problems, message } of errors)
    if (!problems.every((each) => listed.has(each))) session.log("error", message);
  const isQuarantine = ({ plugin, hook }: (typeof warned)[number]): boolean =>
    plugins.some(({ name, quarantined }) => name === plugin && quarantined.includes(hook!));
  return { host, warnings: warned.filter((line) => !isQuarantine(line)).map(({ message }) => message) };
}
