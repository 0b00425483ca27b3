const expected = new Set<unknown>();

/**
 * When a CommonJS file throws under an ES module, Node 20 rejects the import and also a promise of its own that nobody
 * can reach, which would end the process. This keeps that one report from `process`, during this turn of the event loop.
 */
export function muffleEcho(thrown: unknown): void {
  const isMuffling = expected.size > 0;
  expected.add(thrown);
  if (isMuffling) return;
  const inner = process.emit as (...args: unknown[]) => boolean;
  const wasOwn = Object.hasOwn(process, "emit");
  function wrapper(this: unknown, ...args: unknown[]): boolean {
    return (args[0] === "unhandledRejection" && expected.has(args[1])) || inner.apply(this, args);
  }
  Reflect.set(process, "emit", wrapper);
  setImmediate(() => {
    expected.clear();
    // If it has been wrapped in turn, it stays, and passes everything on.
    if (process.emit !== wrapper) return;
    if (wasOwn) Reflect.set(process, "emit", inner);
    else Reflect.deleteProperty(process, "emit");
  });
}
