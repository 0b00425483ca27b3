import { MortiseError } from "@mortise/sdk";

/** Whether the test fails with just these plugins, and those that they need. */
export type Fails = (plugins: readonly string[]) => Promise<boolean>;

/**
 * Finds plugins that fail together and of which none can be spared. `plugins` has dependencies first, so that each
 * beginning of the list is complete. Each round finds the shortest beginning that fails beside the culprits so far: its
 * last plugin is one more. That takes about log2(n) runs for each culprit. The last run is always of the answer.
 */
export async function searchCulprits(plugins: readonly string[], run: Fails): Promise<string[]> {
  const answers = new Map<string, boolean>();
  const ask = async (set: readonly string[], again = false): Promise<boolean> => {
    const key = JSON.stringify(set.toSorted());
    const known = answers.get(key);
    if (known !== undefined && !again) return known;
    const fails = await run(set);
    if (known === !fails) throw unsteady(set, plugins);
    return (answers.set(key, fails), fails);
  };

  if (!(await ask(plugins))) throw failed("the test passes with all plugins", "give a test that fails now");
  if (await ask([])) {
    throw failed(
      "the test fails with none of the plugins that can be left out",
      "look in the application, a required plugin, or what a `setup` did",
    );
  }
  let culprits: string[] = [];
  for (let end = plugins.length; !(await ask(culprits)); end--) {
    const from = end;
    for (let passes = 0; end - passes > 1;) {
      const middle = Math.ceil((passes + end) / 2);
      if (await ask([...culprits, ...plugins.slice(0, middle)])) end = middle;
      else passes = middle;
    }
    // No run of this round has failed, so all rests on one from before.
    if (end === from) await ask([...culprits, ...plugins.slice(0, end)], true);
    culprits.push(plugins[end - 1]!);
  }
  // One plugin can also hide another's fault, and then a culprit of an early round may be needless in the end.
  for (let at = 0; at < culprits.length; at++) {
    const fewer = culprits.toSpliced(at, 1);
    if (await ask(fewer)) [culprits, at] = [fewer, -1];
  }
  await ask(culprits, true);
  return culprits;
}

function failed(message: string, hint: string): MortiseError {
  return new MortiseError({ code: "BISECT_FAILED", message, hint });
}

function unsteady(set: readonly string[], all: readonly string[]): MortiseError {
  const names = set.length === all.length ? "all" : set.length > 10 ? `${set.length} of them` : set.join(", ");
  return failed(
    `the test gave different answers for one set of plugins: ${names}`,
    "make it independent of time, chance and its earlier runs",
  );
}
