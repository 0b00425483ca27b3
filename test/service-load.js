/** Busy clients of the stamped service, which check every reply. */
import { ADMIN } from "./service.js";

export const stampsOf = ({ headers }) => JSON.parse(headers["x-seen"] ?? "[]");

/** The plugins that a request met in two versions, or at its start and not at its end, or the other way round. */
function mixedIn(stamps) {
  return [...new Set(stamps.map(({ plugin }) => plugin))].filter((name) => {
    const own = stamps.filter(({ plugin }) => plugin === name);
    const isAt = (hook) => own.some((stamp) => stamp.hook === hook);
    return own.some(({ serial }) => serial !== own[0].serial) || !isAt("authenticate") || !isAt("respond");
  });
}

/** `faults` and `counts` fill until `stop()`. `written` has the last value that the service has accepted for each key. */
export function startClients({ send }, count) {
  const [faults, written] = [[], new Map()];
  const counts = { served: 0, refused: 0, read: 0, late: 0 };
  let running = true;

  async function ask(line, options, expected) {
    const reply = await send(line, options);
    const stamps = stampsOf(reply);
    const fault = (kind) => faults.push({ kind, line, status: reply.status, body: reply.body, stamps });
    const has = (name) => stamps.some(({ plugin }) => plugin === name);
    // A route is gone while its plugin is.
    const isRouted = expected === 401 || has(line.match(/\/(\w+)/)[1]);
    if (reply.status !== (isRouted ? expected : 404)) fault("wrong status");
    else if (!has("auth")) fault("no auth");
    else if (mixedIn(stamps).length > 0) fault("two versions");
    if (stamps.some(({ late }) => late)) counts.late++;
    counts[reply.status === 401 ? "refused" : "served"]++;
    return { ...reply, fault };
  }

  async function client(id) {
    for (let turn = 0; running; turn++) {
      const key = `client-${id}-${turn % 5}`;
      const read = await ask(`GET /items/${key}`, {}, written.has(key) ? 200 : 404);
      if (read.status === 200 && ++counts.read && read.body !== written.get(key)) read.fault("lost write");
      if ((await ask(`PUT /items/${key}`, { body: turn }, 204)).status === 204) written.set(key, turn);
      await ask(`PUT /items/${key}`, { token: turn % 2 ? null : `${ADMIN}!`, body: -1 }, 401);

      const who = await ask("GET /whoami", {}, 200);
      if (who.status === 200 && who.body.requestId !== who.headers["x-request-id"]) who.fault("another's id");
    }
  }

  const clients = Array.from({ length: count }, (_, id) =>
    client(id).catch((error) => faults.push({ kind: "no reply", error })),
  );
  return { faults, counts, written, stop: () => ((running = false), Promise.all(clients)) };
}
