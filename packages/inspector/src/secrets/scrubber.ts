import type { Fault, Value } from "../protocol.ts";

export const HIDDEN = "[hidden]";

/** Secrets are looked up by their first characters. One that is shorter than `WORD` counts only as a word of its own. */
const HEAD = 4;
const WORD = 6;
/** How Mortise and Node mark a text that they cut short. */
const CUT = /['"`]?(?:…|\.\.\.)/y;

const isLetter = (character = ""): boolean => /[\p{L}\p{N}]/u.test(character);

function spellings(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const whole = [secret, secret.trim(), JSON.stringify(secret).slice(1, -1), encodeURIComponent(bytes.toString())];
  if (secret.length < WORD) return whole;
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= 2 * WORD);
  return [...whole, ...lines, bytes.toString("base64").replaceAll("=", ""), bytes.toString("hex")];
}

/** Takes known secrets out of text. It forgets none, as a recorded call may hold one that has since been replaced. */
export class Scrubber {
  readonly #known = new Set<string>();
  readonly #byHead = new Map<string, Set<string>>();
  #heads: RegExp | undefined;

  learn(secret: string): void {
    if (this.#known.has(secret)) return;
    this.#known.add(secret);
    for (const spelling of spellings(secret)) {
      if (spelling.trim() === "") continue;
      const head = spelling.slice(0, HEAD);
      this.#byHead.set(head, (this.#byHead.get(head) ?? new Set<string>()).add(spelling));
    }
    this.#heads = undefined;
  }

  finds(text: string): boolean {
    return this.text(text) !== text;
  }

  /** `cut` says that the text went on, so that its end may be the beginning of a secret. */
  text(text: string, cut = false): string {
    if (this.#byHead.size === 0) return text;
    const escaped = (head: string): string => head.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const heads = (this.#heads ??= new RegExp([...this.#byHead.keys()].map(escaped).join("|"), "g"));
    let [clean, done] = ["", 0];
    heads.lastIndex = 0;
    for (let match; (match = heads.exec(text)); heads.lastIndex = match.index + 1) {
      const end = this.#endOfSecret(text, match.index, cut);
      if (end <= Math.max(done, match.index)) continue;
      if (match.index >= done) clean += text.slice(done, match.index) + HIDDEN;
      done = end;
    }
    return clean + text.slice(done);
  }

  value(value: Value): Value {
    if (typeof value === "string") return this.text(value);
    if (typeof value === "number") return this.#known.has(String(value)) ? { type: "atom", text: HIDDEN } : value;
    if (typeof value === "boolean" || value === null) return value;
    if (value.type === "list") return { ...value, items: value.items.map((item) => this.value(item)) };
    if (value.type !== "map") return { ...value, text: this.text(value.text, value.type === "cut") };
    return { ...value, entries: value.entries.map(([key, each]) => [this.value(key), this.value(each)]) };
  }

  fault(fault: Fault): Fault {
    const [expected, found, hint] = [fault.expected, fault.found, fault.hint].map((text) => text && this.text(text));
    const frame = fault.frame && { ...fault.frame, lines: fault.frame.lines.map((line) => this.text(line)) };
    return { ...fault, code: this.text(fault.code), message: this.text(fault.message), expected, found, hint, frame };
  }

  #endOfSecret(text: string, at: number, cut: boolean): number {
    let furthest = at;
    for (let size = 1; size <= HEAD; size++) {
      for (const secret of this.#byHead.get(text.slice(at, at + size)) ?? []) {
        let end = at;
        while (end - at < secret.length && text[end] === secret[end - at]) end++;
        CUT.lastIndex = end;
        const found =
          end - at === secret.length
            ? secret.length >= WORD || !(isLetter(text[at - 1]) || isLetter(text[end]))
            : (cut && end === text.length) || CUT.test(text);
        if (found) furthest = Math.max(furthest, end);
      }
    }
    return furthest;
  }
}
