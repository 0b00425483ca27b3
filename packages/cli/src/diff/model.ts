/** `unknown`: the two could not be compared, so it may be either. */
export type Effect = "breaking" | "unknown" | "compatible";

/** One difference between two versions of a contract. */
export interface Change {
  subject: "hook" | "service";
  name: string;
  aspect:
    | "added"
    | "removed"
    | "kind"
    | "async"
    | "parameter"
    | "order"
    | "result"
    | "default"
    | "deprecated"
    | "parallel"
    | "replay"
    | "onError"
    | "throws"
    | "timeout"
    | "type"
    | "application";
  message: string;
  /** For the code that implements a hook, or uses or provides a service. */
  plugins: Effect;
  /** For the code that calls a hook, and for the application's side of a service. */
  callers: Effect;
}

/** A change, as the comparison of one hook or service gives it. */
export type Difference = Omit<Change, "subject" | "name">;

/** A type that reads the same in both versions, and of which a schema does not tell all. */
export interface Uncompared {
  subject: Change["subject"];
  name: string;
  /** Such as `parameter "page"`. */
  part: string;
  type: string;
}

export function difference(aspect: Change["aspect"], message: string, plugins: Effect, callers: Effect): Difference {
  return { aspect, message, plugins, callers };
}

export function worst(...effects: Effect[]): Effect {
  return effects.includes("breaking") ? "breaking" : effects.includes("unknown") ? "unknown" : "compatible";
}
