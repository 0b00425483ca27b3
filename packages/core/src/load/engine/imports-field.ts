/** The `imports` field of a package.json that the resolver cannot read, since it is saved as UTF-16. */
import { isRecord } from "@mortise/sdk/internal";

/** The path or package that `#name` stands for. */
export function mapImport(imports: unknown, specifier: string, conditions: readonly string[]): string | undefined {
  if (!isRecord(imports)) return undefined;
  if (Object.hasOwn(imports, specifier)) return choose(imports[specifier], conditions);
  const [best] = Object.keys(imports)
    .map((key) => ({ key, parts: key.split("*") }))
    .flatMap(({ key, parts: [start = "", end] }) => (end === undefined ? [] : [{ key, start, end }]))
    .filter(
      ({ key, start, end }) => specifier.length >= key.length && specifier.startsWith(start) && specifier.endsWith(end),
    )
    .sort((a, b) => b.start.length - a.start.length || b.end.length - a.end.length);
  if (best === undefined) return undefined;
  const middle = specifier.slice(best.start.length, specifier.length - best.end.length);
  return choose(imports[best.key], conditions)?.replaceAll("*", () => middle);
}

function choose(target: unknown, conditions: readonly string[]): string | undefined {
  if (typeof target === "string") return target.startsWith("#") ? undefined : target;
  return Object.entries(target ?? {})
    .filter(([key]) => Array.isArray(target) || key === "default" || conditions.includes(key))
    .map(([, inner]) => choose(inner, conditions))
    .find((chosen) => chosen !== undefined);
}
