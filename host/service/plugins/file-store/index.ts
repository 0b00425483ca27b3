import { definePlugin } from "mortise";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { z } from "zod";
import { contract } from "../../api.ts";

type Values = Map<string, unknown>;

const Entries = z.array(z.tuple([z.string(), z.unknown()]));

async function read(file: string): Promise<Values> {
  try {
    return new Map(Entries.parse(JSON.parse(await readFile(file, "utf8"))));
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return new Map();
    throw new Error(`${file} cannot be read as a store: repair it, or move it away`, { cause });
  }
}

/** A rename is atomic, so a crash leaves the old file or the new one. */
async function write(file: string, values: Values): Promise<void> {
  await writeFile(`${file}.new`, JSON.stringify([...values]), { flush: true });
  await rename(`${file}.new`, file);
}

export default definePlugin(contract, {
  config: z.object({ file: z.string() }),
  // Two versions would each write the file from their own copy. So the old one finishes before the new one reads it.
  exclusive: true,
  provides: {
    async store() {
      const { file } = this.config;
      await mkdir(dirname(file), { recursive: true });
      let values = await read(file);
      let queue = Promise.resolve();
      this.onDispose(() => queue);

      const change = (edit: (next: Values) => unknown): Promise<void> => {
        const saved = queue.then(async () => {
          const next = new Map(values);
          edit(next);
          await write(file, next);
          values = next;
        });
        queue = saved.catch(() => {});
        return saved;
      };
      return {
        keys: async () => [...values.keys()],
        get: async (key) => values.get(key),
        set: (key, value) => change((next) => next.set(key, value)),
        delete: (key) => change((next) => next.delete(key)),
      };
    },
  },
});
