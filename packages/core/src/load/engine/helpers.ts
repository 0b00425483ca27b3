/** What the code that oxc makes of `using` and of experimental decorators calls at run time. */

type Decorator = (target: object, key?: PropertyKey, detail?: unknown) => unknown;

const NO_ERROR = Symbol("no error");

interface UsingScope {
  /** What the block threw. */
  e: unknown;
  /** `using` */
  u(resource: unknown): unknown;
  /** `await using` */
  a(resource: unknown): unknown;
  /** Disposes of the resources, last first. */
  d(): Promise<void> | undefined;
}

function usingCtx(): UsingScope {
  const disposers: { dispose(): unknown; async: boolean }[] = [];
  const add = (resource: unknown, async: boolean): unknown => {
    if (resource === null || resource === undefined) return resource;
    const methods = resource as Record<symbol, unknown>;
    const method = (async ? methods[Symbol.asyncDispose] : undefined) ?? methods[Symbol.dispose];
    if (typeof method !== "function") throw new TypeError("Object is not disposable.");
    disposers.push({ dispose: () => Reflect.apply(method, resource, []), async });
    return resource;
  };
  const note = (error: unknown): void => {
    const details = { name: "SuppressedError", error, suppressed: scope.e };
    scope.e =
      scope.e === NO_ERROR ? error : Object.assign(new Error("An error was suppressed during disposal"), details);
  };
  const scope: UsingScope = {
    e: NO_ERROR,
    u: (resource) => add(resource, false),
    a: (resource) => add(resource, true),
    d() {
      for (let next = disposers.pop(); next !== undefined; next = disposers.pop()) {
        try {
          const result = next.dispose();
          if (next.async) return Promise.resolve(result).catch(note).then(scope.d);
        } catch (error) {
          note(error);
        }
      }
      if (scope.e !== NO_ERROR) throw scope.e;
      return undefined;
    },
  };
  return scope;
}

/** `descriptor` is null for a method or an accessor, and undefined for a field. A class has no `key`. */
function decorate(
  decorators: (Decorator | undefined)[],
  target: object,
  key?: PropertyKey,
  descriptor?: null,
): unknown {
  const present = decorators.filter((decorator) => decorator !== undefined);
  if (key === undefined) return present.reduceRight((result, apply) => (apply(result) as object) || result, target);
  const first = descriptor === null ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  const last = present.reduceRight((result, apply) => (apply(target, key, result) as typeof first) || result, first);
  if (last !== undefined) Object.defineProperty(target, key, last);
  return last;
}

function decorateParam(index: number, decorator: Decorator): Decorator {
  return (target, key) => void decorator(target, key, index);
}

function decorateMetadata(key: string, value: unknown): Decorator | undefined {
  return (Reflect as { metadata?(key: string, value: unknown): Decorator }).metadata?.(key, value);
}

export const helpers = { usingCtx, decorate, decorateParam, decorateMetadata };
