import { useState } from "preact/hooks";
import type { Fault, Field, PluginDetail } from "../../src/protocol.ts";
import { fits, idOf, issuesOf } from "../form/draft.ts";
import { Form } from "../form/form.tsx";
import { Faults, Section } from "../parts.tsx";
import { act } from "../server.ts";

interface Props {
  name: string;
  detail: PluginDetail;
  refused: Fault[];
  onAnswer(refused: Fault[]): void;
}

export function Settings({ name, detail: { form, settings, withheld }, refused, onAnswer }: Props) {
  const [asJson, setAsJson] = useState(false);
  const [saved, setSaved] = useState(false);
  const hasFields = form.input === "group" && fits(form, settings);
  const whole: Field = { ...form, input: form.input === "group" ? "json" : form.input };
  const field = hasFields && !asJson ? form : whole;
  const placed = refused.map((fault) => (fault.code === "CONFIG_INVALID" ? issuesOf(fault.message, field) : undefined));
  const issues = new Map(placed.flatMap((each) => [...(each ?? [])]));
  const general = field.input === "group" ? issues.get(idOf([])) : undefined;

  const toggle = (hasFields || (form.rule === "" && settings === undefined)) && (
    <button class="quiet" onClick={() => setAsJson(!asJson)}>
      {!asJson ? "Edit as JSON" : hasFields ? "Edit as a form" : "Cancel"}
    </button>
  );
  if (form.rule === "" && settings === undefined && !asJson) {
    return (
      <Section title="Settings" aside={toggle}>
        <p class="dim">It was given none, and has no schema that lists any.</p>
      </Section>
    );
  }
  return (
    <Section title="Settings" aside={toggle}>
      <Form
        version={JSON.stringify([field, settings])}
        field={field}
        value={settings}
        issues={issues}
        submit="Save and reload"
        status={saved ? "Saved, until the host stops." : refused.length > 0 && "Refused. The old settings stay."}
        onEdit={() => setSaved(false)}
        onReset={() => onAnswer([])}
        onSubmit={async (value) => {
          const { faults = [] } = await act("configure", name, value);
          onAnswer(faults);
          setSaved(faults.length === 0);
          return faults.length === 0;
        }}
      >
        {withheld && (
          <p class="note">Its schema has not been read yet, so its values are hidden in case they are secret.</p>
        )}
        {general && (
          <p class="issue" role="alert">
            {general}
          </p>
        )}
        <Faults faults={refused.filter((_, index) => !placed[index])} />
      </Form>
    </Section>
  );
}
