import { defineConfig } from "mortise";
import { randomUUID } from "node:crypto";
import { join, resolve } from "node:path";
import { z } from "zod";
import * as api from "./api.ts";

const Environment = z.object({
  PORT: z.coerce.number().int().min(0).max(65535).default(3000),
  STORE: z.enum(["memory", "file"]).default("memory"),
  DATA_DIR: z.string().default(join(import.meta.dirname, "data")),
  ADMIN_TOKEN: z.string().default(() => randomUUID()),
});

const parsed = Environment.safeParse(process.env);
if (!parsed.success) throw new Error(`the environment is not valid\n${z.prettifyError(parsed.error)}`);
export const env = parsed.data;

/** The service's options. main.ts and the `mortise` command both read them. */
export default defineConfig({
  contract: api.contract,
  root: import.meta.dirname,
  modules: { "./api.ts": api },
  strict: true,
  required: ["auth"],
  disabled: [env.STORE === "file" ? "memory-store" : "file-store"],
  config: {
    auth: { users: [{ name: "admin", token: env.ADMIN_TOKEN, admin: true }] },
    audit: { file: resolve(env.DATA_DIR, "audit.log") },
    "file-store": { file: resolve(env.DATA_DIR, "store.json") },
  },
});
