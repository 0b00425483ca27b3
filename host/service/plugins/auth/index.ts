import { definePlugin } from "mortise";
import { createHash, timingSafeEqual } from "node:crypto";
import { z } from "zod";
import { contract, HttpError } from "../../api.ts";

const Account = z.object({ name: z.string().min(1), token: z.string().min(1), admin: z.boolean().default(false) });

/** Digests are of one length, so the time that a comparison takes tells nothing about a token. */
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export default definePlugin(contract, {
  config: z.object({
    users: z.array(Account).refine((users) => users.some(({ admin }) => admin), "one user must be an admin"),
  }),
  hooks: {
    authenticate({ headers }) {
      const given = digest(/^Bearer (.+)$/i.exec(String(headers.authorization))?.[1] ?? "");
      const user = this.config.users.find(({ token }) => timingSafeEqual(digest(token), given));
      if (!user) throw new HttpError(401, "a valid token is needed", { "www-authenticate": "Bearer" });
      return { name: user.name, admin: user.admin };
    },
  },
});
