/**
 * Keeps chosen uncaught exceptions and unhandled rejections from `process`.
 *
 * A listener could not do this. Its presence alone stops Node from printing any other error and exiting, and the
 * application's own listeners, which usually exit, would hear the error too. So `process.emit` is wrapped: an error that
 * is claimed stops there, and everything else goes on untouched.
 */

/** Gives true for an error that it has dealt with. */
export type Claim = (event: "uncaughtException" | "unhandledRejection", thrown: unknown, origin: unknown) => boolean;

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean;

/** The latest comes first. */
let claims: readonly Claim[] = [];
let wrapping: { readonly wrapper: Emit; readonly replaced: PropertyDescriptor | undefined } | undefined;

/** Offers stray errors to `claim`, until the function returned is called. */
export function claimStrays(claim: Claim): () => void {
  if (claims.length === 0) {
    wrap();
    // Some libraries put back the `emit` that they saw when they were imported. This event comes just in time.
    process.on("uncaughtExceptionMonitor", wrap);
  }
  claims = [claim, ...claims];
  return () => {
    claims = claims.filter((other) => other !== claim);
    if (claims.length === 0) unwrap();
  };
}

function wrap(): void {
  const inner = process.emit as Emit;
  if (inner === wrapping?.wrapper) return;
  const wrapper: Emit = function (event, ...args) {
    const stray = event === "uncaughtException" || event === "unhandledRejection";
    return (stray && claims.some((claim) => claim(event, args[0], args[1]))) || inner.call(this, event, ...args);
  };
  wrapping = { wrapper, replaced: Object.getOwnPropertyDescriptor(process, "emit") };
  Reflect.set(process, "emit", wrapper);
}

/** A wrapper that someone else has wrapped in turn must stay. With no claim left it passes everything on. */
function unwrap(): void {
  process.off("uncaughtExceptionMonitor", wrap);
  if (wrapping && process.emit === wrapping.wrapper) {
    if (wrapping.replaced) Object.defineProperty(process, "emit", wrapping.replaced);
    else Reflect.deleteProperty(process, "emit");
  }
  wrapping = undefined;
}
