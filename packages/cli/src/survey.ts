import type { Host, HostOptions } from "@mortise/core";
import type { Level, Session } from "./session.ts";

/** What a command wants of a host. */
export type Purpose = "list" | "describe" | "call";

/** A host for a command that reports on the plugins itself, and the start-up warnings that belong to none of them. */
export async function survey(session: Session, overrides: HostOptions): Promise<{ host: Host; warnings: string[] }> {
  let held: { level: Level; message: string }[] | undefined = [];
  const log = (level: Level, message: string): void => {
    // A message with a plugin's name in brackets is from that plugin's own logger.
    const fromHost = (level === "warn" || level === "error") && !message.startsWith("[");
    if (held && fromHost) held.push({ level, message });
    else session.log(level, message);
  };
  const host = await session.open({ ...overrides, strict: false }, log);
  const known = host.plugins().flatMap(({ error, warnings }) => (error ? [error.message, ...warnings] : warnings));
  const fresh = held.filter(({ message }) => !known.some((text) => message.includes(text)));
  held = undefined;
  for (const { level, message } of fresh) if (level === "error") session.log(level, message);
  return { host, warnings: fresh.flatMap(({ level, message }) => (level === "warn" ? [message] : [])) };
}

export async function openFor(session: Session, purpose: Purpose): Promise<Host> {
  if (purpose === "call") return session.open();
  // A lazy plugin's place in the order, and the hooks that it defines, are known only once it is loaded.
  if (purpose === "describe") return session.open({ lazy: false, strict: false });
  const { host, warnings } = await survey(session, {});
  for (const warning of warnings) session.log("warn", warning);
  return host;
}
