/**
 * Handlers that only some calls reach do not get a tap each, which would try them all in turn. A run of them is one
 * tap, which asks for the next that matches after each one that has run.
 */
import { Lookup } from "../filter/lookup.ts";
import { argumentNames, generate, generateStepper, tapArguments, type Shape } from "./generate.ts";
import type { Course, Done, Failure, Step } from "./step.ts";
import type { Observer, Resume, Runner } from "./types.ts";

/** Finds the steps of a run that a call is to reach. */
export class Cursor {
  readonly steps: readonly Step[];
  readonly #lookup: Lookup;
  readonly #waits: boolean;

  constructor(steps: readonly Step[]) {
    this.steps = steps;
    this.#lookup = new Lookup(steps.map(({ conditions }) => conditions));
    this.#waits = steps.some(({ when }) => when);
  }

  /** The first step at or after `from` that is to run, or else the number of steps. */
  next(args: unknown[], from: number): number {
    let at = this.#lookup.next(args, from);
    if (this.#waits) while (this.steps[at]?.when?.() === false) at = this.#lookup.next(args, at + 1);
    return at;
  }

  /** Tells a trace of the steps that were passed by. */
  passed(args: unknown[], from: number, to: number, observer: Observer | undefined): void {
    if (!observer?.filtered) return;
    for (const { entry, when } of this.steps.slice(from, to)) if (when?.() !== false) observer.filtered(entry, args);
  }
}

/** Gives the tap for each run. All the runs among `steps` share their code. */
export function syncCursors(shape: Shape, steps: readonly Step[]): (cursor: Cursor) => Runner {
  const { kind } = shape.definition;
  const params = tapArguments(shape);
  const onResult = { first: "return r;", loop: "return r;", waterfall: "args[0] = a0 = r;", event: "", collect: "" };
  const make = generate<(cursor: Cursor, steps: readonly Step[], end: number) => Runner>(
    { step: generateStepper(shape, steps) },
    `return (cursor, steps, end) => function (${params.join()}) {
      const args = [${argumentNames(shape.definition).join()}];
      for (let from = 0, at; from < end; from = at + 1) {
        at = cursor.next(args, from);
        ${shape.observed ? "cursor.passed(args, from, at, x.observer);" : ""}
        if (at === end) break;
        const r = step(${["steps[at]", ...params].join()});
        if (r !== undefined) { ${onResult[kind]} }
      }
      ${kind === "waterfall" ? "return a0;" : ""}
    };`,
  );
  return (cursor) => make(cursor, cursor.steps, cursor.steps.length);
}

/** With `resume`, the cursor must hold all the hook's handlers: what that gives is the outcome of the call. */
export function seriesCursor(
  { definition: { kind } }: Shape,
  cursor: Cursor,
  taps: readonly Runner[],
  resume?: Resume,
): Runner {
  const { steps } = cursor;
  return (...args) => {
    const done = args.pop() as Done;
    const course = args.pop() as Course;
    let at = -1;
    let inLoop = false;
    let goOn = false;

    const finished: Done = (failure, result) => {
      if (failure || (kind === "first" && result !== undefined)) return done(failure, result);
      if (kind === "waterfall" && result !== undefined) args[0] = result;
      const again = kind === "loop" && result !== undefined;
      const rest = resume?.(steps[at]!.entry, args, course.observer, again);
      if (rest) return void rest.then(concluded, done);
      if (again) done(null, result);
      else if (inLoop) goOn = true;
      else advance();
    };
    const concluded = (result: unknown): void => {
      if (kind === "collect") for (const item of result as unknown[]) course.results.push(item);
      done(null, result);
    };
    // A loop, so that thousands of handlers that answer at once do not fill the stack.
    const advance = (): void => {
      do {
        const from = at + 1;
        try {
          at = cursor.next(args, from);
        } catch (unreadable) {
          return done(unreadable as Failure);
        }
        cursor.passed(args, from, at, course.observer);
        if (at === steps.length) return done(null, kind === "waterfall" ? args[0] : undefined);
        goOn = false;
        inLoop = true;
        taps[at]!(...args, course, finished);
        inLoop = false;
      } while (goOn);
    };
    advance();
  };
}

/** Parallel handlers start together, so all of them are chosen before the first starts. */
export function parallelCursor(cursor: Cursor, taps: readonly Runner[]): Runner {
  const { steps } = cursor;
  return (...args) => {
    const done = args.pop() as Done;
    const course = args.pop() as Course;
    const chosen = [cursor.next(args, 0)];
    while (chosen.at(-1)! < steps.length) chosen.push(cursor.next(args, chosen.at(-1)! + 1));
    let running = chosen.length;
    const finished = (): void => void (--running === 0 && done(null));
    chosen.forEach((at, index) => {
      cursor.passed(args, (chosen[index - 1] ?? -1) + 1, at, course.observer);
      if (at < steps.length) taps[at]!(...args, course, finished);
    });
    finished();
  };
}
