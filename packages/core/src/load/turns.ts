/**
 * Node refuses to `require` an ES module that an `import` is still reading. So two plugins must not bring in
 * dependencies at the same time.
 */
import { isReading } from "./native.ts";

const LOOK_MS = 2;
/** The application's own reads may never pause. */
const MOST_LOOKS = 1000;

const brought = new Set<string>();
let last: Promise<void> = Promise.resolve();

/** Runs an import when no earlier one is bringing in anything. `needs` is what it names outside the plugins, if known. */
export function afterOthers<T>(needs: readonly string[] | undefined, work: () => Promise<T>): Promise<T> {
  if (needs?.length === 0) return work();
  const before = last;
  const result = before.then(work);
  if (needs?.every((name) => brought.has(name))) return result;
  for (const name of needs ?? []) brought.add(name);
  last = before.then(() => doneReading(result));
  return result;
}

/** An import that reads nothing is waiting on its own code, and may do so for ever. */
function doneReading(importing: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let looks = 0;
    const timer = setInterval(() => (isReading() && ++looks < MOST_LOOKS ? undefined : done()), LOOK_MS);
    function done(): void {
      clearInterval(timer);
      resolve();
    }
    importing.then(done, done);
  });
}
