import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";

/** The files of isolated plugins. Their loaders live in workers, so the host itself notes what each file held. */
export class FileStamps {
  readonly #byPlugin = new Map<string, Map<string, string>>();

  note(plugin: string, files: readonly string[]): void {
    const stamps = this.#byPlugin.get(plugin) ?? new Map<string, string>();
    for (const file of files) stamps.set(file, stampOf(file));
    this.#byPlugin.set(plugin, stamps);
  }

  filesOf(plugin: string): string[] {
    return [...(this.#byPlugin.get(plugin)?.keys() ?? [])];
  }

  /** The plugins with a file whose content differs from when it was last noted or asked about. */
  changed(): string[] {
    const plugins = [...this.#byPlugin].filter(([, stamps]) =>
      [...stamps].some(([file, stamp]) => stampOf(file) !== stamp),
    );
    for (const [plugin] of plugins) this.note(plugin, this.filesOf(plugin));
    return plugins.map(([plugin]) => plugin);
  }

  forget(plugin: string): void {
    this.#byPlugin.delete(plugin);
  }
}

function stampOf(file: string): string {
  try {
    return statSync(file).isFile() ? createHash("sha1").update(readFileSync(file)).digest("base64") : "";
  } catch {
    return "";
  }
}
