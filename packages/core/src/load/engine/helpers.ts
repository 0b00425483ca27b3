/** What translated TypeScript calls at run time. */

type Members = Record<string | number, unknown>;

export const helpers = {
  /** Fills an enum. To read a member that is not there defines it as the next number, and a number leads back to its name. */
  enum(members: Members): Members {
    let next = 0;
    const define = (name: string, value: unknown): true => {
      members[name] = value;
      if (typeof value !== "string") members[value as number] = name;
      next = (value as number) + 1;
      return true;
    };
    return new Proxy(members, {
      get: (_, name: string) => (Object.hasOwn(members, name) || define(name, next)) && members[name],
      set: (_, name: string, value) => define(name, value),
    });
  },

  /** A variable that a namespace exports. */
  share(namespace: object, name: string, get: () => unknown, set: (value: unknown) => void): void {
    Object.defineProperty(namespace, name, { get, set, enumerable: true, configurable: true });
  },

  /** What decorator metadata gives for an imported name. */
  design(read: () => unknown): unknown {
    let value: unknown;
    try {
      value = read();
    } catch {
      // A class that a cycle has not yet reached.
      return Object;
    }
    if (typeof value === "function") return value;
    if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return Object;
    const members = value as Members;
    const values = Object.keys(members).flatMap((name) => (String(Number(name)) === name ? [] : [members[name]]));
    if (values.every((member) => typeof member === "number")) return Number;
    return values.every((member) => typeof member === "string") ? String : Object;
  },
};
