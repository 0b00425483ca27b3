import { useState } from "preact/hooks";
import type { CallDetail, Fault, Field, HookRow } from "../../src/protocol.ts";
import { idOf } from "../form/draft.ts";
import { Form } from "../form/form.tsx";
import { Faults, Section } from "../parts.tsx";
import { go, to } from "../route.ts";
import { act, useQuery } from "../server.ts";
import type { ViewProps } from "../view.ts";
import { jsonOf } from "./text.ts";

/** `like` is a recorded call, whose arguments fill the form where they were recorded whole. */
function Arguments({ hook, like }: { hook: HookRow; like: string | undefined }) {
  const earlier = useQuery<CallDetail>("call", like, 0);
  const [faults, setFaults] = useState<Fault[]>([]);
  const [done, setDone] = useState(false);
  const given = (earlier?.params ?? []).map(
    (name, at) => [name, jsonOf(earlier!.values[earlier!.args[at] ?? -1])] as const,
  );
  const field: Field = { name: "", input: "group", required: true, secret: false, rule: "", fields: hook.params };
  const isPlaced = ({ param }: Fault): boolean => hook.params.some(({ name }) => name === param);
  const issues = faults
    .filter(isPlaced)
    .map(({ param, message }) => [idOf([param!]), message.replace(/^hook .*?": /, "")] as const);
  return (
    <Section title="Arguments">
      <Form
        version={hook.signature}
        field={field}
        value={Object.fromEntries(given.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])))}
        issues={new Map(issues)}
        submit={`Call ${hook.name}`}
        status={done && "Called. It had no handler, so there is no record."}
        onReset={() => setFaults([])}
        onSubmit={async (args) => {
          const { call, faults = [] } = await act("call", hook.name, args);
          setFaults(faults);
          setDone(call === undefined && faults.length === 0);
          if (call !== undefined) go("calls", call);
          return false;
        }}
      >
        {hook.params.length === 0 && <p class="dim">It takes none.</p>}
        <Faults faults={faults.filter((fault) => !isPlaced(fault))} />
      </Form>
      <p class="note">This is a real call: the handlers run, with all their effects.</p>
    </Section>
  );
}

export function Invoke({ host, route: [, name = "", like] }: ViewProps) {
  const hook = host.hooks.find((each) => each.name === name);
  const [faults, setFaults] = useState<Fault[]>([]);
  const [typed, setTyped] = useState<string>();
  const choose = (text: string): void => {
    setTyped(text);
    if (host.hooks.some((each) => each.name === text)) location.replace(to("calls", "new", text));
  };
  async function lookUp(event: Event): Promise<void> {
    event.preventDefault();
    // A hook that a lazy plugin defines is not listed until that plugin is loaded.
    const { faults = [] } = await act("resolve", typed ?? name);
    setFaults(faults);
    if (faults.length === 0) location.replace(to("calls", "new", typed ?? name));
  }
  const found = hook !== undefined && (typed ?? name) === name;
  return (
    <>
      <h1>Call a hook</h1>
      <form class="chooser" onSubmit={lookUp}>
        <input
          list="hooks"
          aria-label="Hook"
          placeholder="Name of a hook"
          autocomplete="off"
          value={typed ?? name}
          onInput={(event) => choose(event.currentTarget.value)}
        />
        <datalist id="hooks">
          {host.hooks.map((each) => (
            <option value={each.name} />
          ))}
        </datalist>
        {found ? <span class="dim">{hook.description}</span> : (typed ?? name) !== "" && <button>Look it up</button>}
      </form>
      {found ? <Arguments key={name} hook={hook} like={like} /> : <Faults faults={faults} />}
    </>
  );
}
