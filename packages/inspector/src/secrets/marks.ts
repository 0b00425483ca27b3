/** What marks a setting as secret: its name, or its schema. */

export type SchemaNode = Record<string, unknown>;

const ENDINGS = /(?:pass(?:word|wd|phrase|code)|secret|token|credential|(?:api|access|private|licen[cs]e)key)s?\d*$/;
const WORDS = /^(?:pass|pwd|pw|pin|keys?|auth|authori[sz]ation|bearer|jwt|cookies?|dsn|salt|pem)\d*$/;
/** Names such as `maxTokens` and `sortKey`. */
const HARMLESS = /^(?:max|min|num) |^(?:sort|cache|primary|foreign|partition|public) keys?$| (?:count|length|ttl)$/;

export function isSecretName(name: string): boolean {
  const words = (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? []).map((word) => word.toLowerCase());
  const phrase = words.join(" ");
  if (HARMLESS.test(phrase)) return false;
  return phrase.endsWith("connection string") || words.some((word) => WORDS.test(word) || ENDINGS.test(word));
}

/** The password in a URL such as `postgres://app:password@db/shop`. */
export const passwordIn = (text: string): string | undefined => /:\/\/[^\s/:@]*:([^\s/]+)@/.exec(text)?.[1];

export const isRecord = (value: unknown): value is SchemaNode =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const listAt = (node: SchemaNode, key: string): unknown[] => (Array.isArray(node[key]) ? node[key] : []);
const tableAt = (node: SchemaNode, key: string): SchemaNode => (isRecord(node[key]) ? node[key] : {});

function follow(root: unknown, ref: unknown): unknown {
  if (typeof ref !== "string" || !ref.startsWith("#")) return undefined;
  const keys = ref.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.slice(1).reduce((node, key) => (node as SchemaNode | undefined)?.[key], root);
}

/** A place in a value, with every part of a JSON Schema that may describe it. One mark among them makes it secret. */
export class Place {
  readonly nodes: SchemaNode[];
  readonly secret: boolean;
  readonly #root: unknown;

  constructor(root: unknown, nodes: unknown[] = [root], secret = false) {
    const all = new Set(nodes.filter(isRecord));
    for (const node of all) {
      const branches = ["anyOf", "oneOf", "allOf"].flatMap((key) => listAt(node, key));
      for (const each of [follow(root, node.$ref), node.then, node.else, ...branches])
        if (isRecord(each)) all.add(each);
    }
    this.#root = root;
    this.nodes = [...all];
    this.secret =
      secret ||
      this.nodes.some(
        (node) => node.format === "password" || ["writeOnly", "secret", "x-secret", "sensitive"].some((k) => node[k]),
      );
  }

  /** The first that the schema says under a keyword. */
  says(keyword: string): unknown {
    return this.nodes.find((node) => node[keyword] !== undefined)?.[keyword];
  }

  keys(): string[] {
    return [...new Set(this.nodes.flatMap((node) => Object.keys(tableAt(node, "properties"))))];
  }

  /** Without a key: any property that the schema does not name. */
  property(key?: string): Place {
    const nodes = this.nodes.flatMap((node) => {
      const named = tableAt(node, "properties");
      if (key !== undefined && Object.hasOwn(named, key)) return named[key];
      return [node.additionalProperties, ...Object.values(tableAt(node, "patternProperties"))];
    });
    return new Place(this.#root, nodes, this.secret || isSecretName(key ?? ""));
  }

  /** Without an index: any item. */
  item(index?: number): Place {
    const nodes = this.nodes.flatMap((node) => {
      const tuple = [...listAt(node, "prefixItems"), ...listAt(node, "items")];
      return index === undefined ? [...tuple, node.items] : [tuple[index] ?? node.items];
    });
    return new Place(this.#root, nodes, this.secret);
  }
}
