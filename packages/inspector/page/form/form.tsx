import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { PLACEHOLDER, type Field, type Json } from "../../src/protocol.ts";
import { fits, idOf, partOf, textOf, valueOf, type Draft } from "./draft.ts";

interface InputProps {
  field: Field;
  value: Json | undefined;
  path: string[];
  draft: Draft;
  issues: ReadonlyMap<string, string>;
  /** Undefined takes the edit back. */
  edit(id: string, text: string | undefined): void;
}

const Issue = ({ id, text }: { id?: string; text: string | undefined }) =>
  text === undefined ? null : (
    <p id={id} class="issue" role="alert">
      {text}
    </p>
  );

function Input({ field, value, path, draft, issues, edit }: InputProps) {
  const element = useId();
  const id = idOf(path);
  const issue = issues.get(id);
  if (fits(field, value)) {
    const inputs = field.fields!.map((each) => (
      <Input
        key={each.name}
        field={each}
        value={partOf(value, each.name)}
        path={[...path, each.name]}
        {...{ draft, issues, edit }}
      />
    ));
    if (path.length === 0) return <>{inputs}</>;
    return (
      <fieldset>
        <legend>{field.name}</legend>
        {inputs}
        <Issue text={issue} />
      </fieldset>
    );
  }

  const held = typeof value === "string" ? PLACEHOLDER.exec(value)?.[1] : undefined;
  const given = held ? "" : textOf(field, value);
  const text = draft.get(id) ?? given;
  const usual = field.default === undefined ? "" : textOf(field, field.default);
  const fallback = /\[(?:hidden|kept) /.test(usual) ? "A default is set" : usual.replace(/\s+/g, " ");
  const common = {
    id: element,
    value: text,
    "aria-invalid": issue !== undefined,
    "aria-describedby": `${element}-issue ${element}-about`,
    onInput({ currentTarget }: Event) {
      const typed = (currentTarget as HTMLInputElement).value;
      // An emptied secret is one that was not retyped.
      edit(id, typed === given && (held || value !== undefined || !field.required) ? undefined : typed);
    },
  };
  const kept = held && !draft.has(id);
  const typed = {
    ...common,
    spellcheck: false,
    placeholder: kept ? `${held === "hidden" ? "Hidden" : "Set in code"}. Kept unless you type here` : fallback,
  };
  const isLine = field.input === "number" || (field.input === "text" && (field.secret || held === "hidden"));
  const choices = field.choices?.map((choice) => JSON.stringify(choice)) ?? [];

  return (
    <div class="field">
      <div>
        <label for={element}>{field.name}</label>
        {field.required && <span class="dim"> required</span>}
        <small title={field.rule}>{field.rule}</small>
      </div>
      <div>
        {field.input === "choice" ? (
          <select {...common}>
            <option value="">{held ? "Kept as it is" : usual ? `Default: ${usual}` : "Not set"}</option>
            {[...new Set([...choices, given])].filter(Boolean).map((choice) => (
              <option value={choice}>{choice}</option>
            ))}
          </select>
        ) : !isLine ? (
          <textarea {...typed} rows={Math.min(text.split("\n").length, 14)} />
        ) : field.secret || held === "hidden" ? (
          <input {...typed} type="password" autocomplete="new-password" />
        ) : (
          <input {...typed} type="text" inputMode="decimal" autocomplete="off" />
        )}
        <Issue id={`${element}-issue`} text={issue} />
        <small id={`${element}-about`}>
          {field.description}{" "}
          {/"\[(?:hidden|kept) /.test(text) && "A placeholder in brackets keeps the value that it stands for."}
        </small>
      </div>
    </div>
  );
}

/** Enter sends the form from a text of one line, as from any input. Shift+Enter begins a second line. */
function submits({ key, target, ctrlKey, metaKey, shiftKey, isComposing }: KeyboardEvent): boolean {
  if (key !== "Enter" || shiftKey || isComposing) return false;
  return ctrlKey || metaKey || (target instanceof HTMLTextAreaElement && !/\n|[[{,]$/.test(target.value));
}

interface FormProps {
  /** When it changes, what was typed is dropped. */
  version: string;
  field: Field;
  value: Json | undefined;
  /** The server's refusals, by input. */
  issues: ReadonlyMap<string, string>;
  submit: string;
  status?: string | false;
  onEdit?(): void;
  onReset(): void;
  /** The form keeps no typed secret once this resolves to true. */
  onSubmit(value: Json | undefined): Promise<boolean>;
  children?: ComponentChildren;
}

export function Form({
  version,
  field,
  value,
  issues,
  submit,
  status,
  onEdit,
  onReset,
  onSubmit,
  children,
}: FormProps) {
  const [draft, setDraft] = useState<Draft>(new Map());
  const [unparsed, setUnparsed] = useState(new Map<string, string>());
  const [busy, setBusy] = useState(false);
  const drop = (): void => {
    setDraft(new Map());
    setUnparsed(new Map());
  };
  useLayoutEffect(drop, [version]);

  function edit(id: string, text: string | undefined): void {
    setDraft((old) => {
      const next = new Map(old);
      if (text === undefined) next.delete(id);
      else next.set(id, text);
      return next;
    });
    onEdit?.();
  }

  async function send(event: Event): Promise<void> {
    event.preventDefault();
    const found = new Map<string, string>();
    const whole = valueOf(field, value, draft, found);
    setUnparsed(found);
    if (found.size > 0 || busy) return;
    setBusy(true);
    if (await onSubmit(whole)) drop();
    setBusy(false);
  }

  return (
    <form class="card" onSubmit={send} onKeyDown={(event) => submits(event) && void send(event)}>
      <Input {...{ field, value, draft, edit }} path={[]} issues={unparsed.size > 0 ? unparsed : issues} />
      {children}
      <div class="submit">
        <button class="primary" aria-disabled={busy} title="Ctrl+Enter">
          {submit}
        </button>
        {draft.size > 0 && (
          <button type="button" onClick={() => (drop(), onReset())}>
            Discard changes
          </button>
        )}
        <span class="dim" role="status">
          {status}
        </span>
      </div>
    </form>
  );
}
