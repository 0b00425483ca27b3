/** All that plugins import from the application. The `modules` option gives them this very copy. */
import { defineContract, hook, param, typed } from "mortise";
import { AsyncLocalStorage } from "node:async_hooks";
import { z } from "zod";

/** A refusal that the client is meant to see. Any other error is a 500. */
export class HttpError extends Error {
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

/** The id of the request that is being answered. */
export const requestId = new AsyncLocalStorage<string>();

const User = z.object({ name: z.string(), admin: z.boolean() });
const Reply = z.object({
  status: z.int().min(200).max(599),
  headers: z.record(z.string(), z.string()).optional(),
  body: z.unknown().optional(),
});

export type User = z.infer<typeof User>;
export type Reply = z.infer<typeof Reply>;

export interface Request {
  readonly method: string;
  /** As it was sent, without the query. */
  readonly path: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Parses the body, or throws a 400. */
  json(): unknown;
}

/** Holds JSON values. A write is safe once its promise has resolved. */
export interface Store {
  keys(): Promise<string[]>;
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
  delete(key: string): Promise<void>;
}

const request = param("request", typed<Request>("Request"));
const user = param("user", User);
const anyone = param("user", User.optional());

// Every hook is async, because only an async call can wait while an exclusive plugin is between versions.
export const contract = defineContract({
  name: "items-service",
  version: "1.0.0",
  throws: [HttpError],
  services: { store: typed<Store>("Store") },
  hooks: {
    authenticate: hook.first({
      description: "Says who sent a request, or throws a 401",
      async: true,
      params: [request],
      returns: User,
      default() {
        throw new Error("no plugin has authenticated the request");
      },
    }),
    admit: hook.event({ description: "Throws to turn a user's request away", async: true, params: [request, user] }),
    route: hook.first({
      description: "Answers a request. A handler's filter says which",
      async: true,
      params: [request, user],
      returns: Reply,
      default({ method, path }) {
        throw new HttpError(404, `there is no route for ${method} ${path}`);
      },
    }),
    respond: hook.waterfall({
      description: "Sees every reply before it is sent, refusals too, and may change it",
      async: true,
      params: [param("reply", Reply), request, anyone],
    }),
  },
});
