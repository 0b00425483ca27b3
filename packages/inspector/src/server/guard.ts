import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/**
 * Why a request is refused, if it is. `Host` stops a page whose own name has been pointed at the loopback address,
 * `Origin` stops any other page, and the token stops other users and programs on the machine.
 */
export function refusal({ headers, socket }: IncomingMessage, given: string | null, token: string): string | undefined {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? "")) return "The Host header is not this inspector's.";
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    return "The request comes from another origin.";
  }
  const [ours, theirs] = [Buffer.from(token), Buffer.from(given ?? "")];
  if (ours.length !== theirs.length || !timingSafeEqual(ours, theirs)) {
    return "The token is missing or out of date. Open the URL that the inspector gave when it started.";
  }
  return undefined;
}
