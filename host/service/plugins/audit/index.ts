import { definePlugin } from "mortise";
import { appendFile, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { z } from "zod";
import { contract, requestId } from "../../api.ts";

export default definePlugin(contract, {
  config: z.object({ file: z.string() }),
  async setup({ config }) {
    await mkdir(dirname(config.file), { recursive: true });
    // A file that cannot be written is refused now, while the old settings can still stay.
    await appendFile(config.file, "");
  },
  hooks: {
    respond: {
      // Last, so that it records the status that is sent.
      stage: 100,
      async handler({ status }, { method, path }, user) {
        const entry = { time: new Date(), requestId: requestId.getStore(), user: user?.name, method, path, status };
        await appendFile(this.config.file, `${JSON.stringify(entry)}\n`);
      },
    },
  },
});
