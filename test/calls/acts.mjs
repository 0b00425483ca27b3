/** What the drawn plugins do. Plugin files import this too, also in workers. */
export class Refusal extends Error {}

const after = (value, then, otherwise) => (value instanceof Promise ? value.then(then, otherwise) : then(value));

function end(act, value, kind, page) {
  if (act === "throw") throw new Error("broken");
  if (act === "refuse") throw new Refusal(value);
  if (act === "edit") page.meta = { lang: value };
  // On a loop hook, some of the handlers that edit the page also ask for another round.
  if (act !== "give" && !(act === "edit" && kind === "loop" && value !== "a")) return undefined;
  return kind !== "loop" || page.fuel-- > 0 ? value : undefined;
}

function handler({ act, value }, kind, text, page) {
  return act === "echo" && kind !== "loop" ? text : end(act, value, kind, page);
}

function around({ act, value }, kind, next, text, page) {
  const own = kind === "collect" ? [value] : value;
  if (act === "change") return next(value);
  if (act === "edit") return (end(act, value, kind, page), next(text));
  if (act === "give") return own;
  if (act === "twice") return after(next(), () => next(value));
  if (act === "replace") return after(next(), (result) => (kind === "collect" ? [...result, value] : own));
  if (act === "spoil") return after(next(), () => end("throw"));
  if (act === "mask") {
    try {
      return after(next(), (result) => result, () => end("throw")); // prettier-ignore
    } catch {
      end("throw");
    }
  }
  return act === "pass" ? next() : end(act, value, kind, page);
}

/** `say` is told of each run, with the context as `this`. A `late` function answers with a promise. */
export function functionOf(plugin, role, plan, kind, say) {
  return function (...args) {
    const [text, page] = args.slice(-2);
    say.call(this, `${plugin} ${role} ${text} ${page.meta?.lang}`);
    const run = () => (role === "around" ? around : handler)(plan, kind, ...args);
    return plan.late ? new Promise((resolve) => resolve(run())) : run();
  };
}

export function entryOf({ name, stage, filter, handler, around }, kind) {
  function say(line) {
    this.logger.info(line);
  }
  const made = (role, plan) => plan && functionOf(name, role, plan, kind, say);
  return { stage, filter, handler: made("handler", handler), around: made("around", around) };
}
