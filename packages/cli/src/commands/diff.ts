import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import semver from "semver";
import { parseBaseline } from "../diff/baseline.ts";
import { compareContracts } from "../diff/compare.ts";
import { diffLines, type Report } from "../diff/report.ts";
import { touchedBy } from "../diff/touched.ts";
import { CommandError, FAILED, OK, unreadable, WRONG_USAGE, type ExitCode } from "../failure.ts";
import type { Session } from "../session.ts";
import { survey, warnOf } from "../survey.ts";

export interface DiffFlags {
  readonly denyUnknown?: boolean;
}

function bytesOf(path: string): Promise<Buffer> {
  if (path === "-") return buffer(process.stdin);
  return readFile(path).catch((error: unknown) => Promise.reject(unreadable("the description", path, error)));
}

export async function diff(session: Session, path: string, flags: DiffFlags): Promise<ExitCode> {
  const file = path === "-" ? "standard input" : path;
  const before = parseBaseline(await bytesOf(path), file);
  const from = semver.parse(before.version);
  if (!from)
    throw new CommandError(WRONG_USAGE, `the version in ${file}, "${before.version}", is not one such as 1.2.0`);
  const { options } = await session.project();
  // A missing contract, or another one, would otherwise pass as a new major version that has removed every hook.
  if (!options.contract) {
    throw new CommandError(
      WRONG_USAGE,
      "there is no contract to compare with",
      "run it beside a config file that has one, or give --config",
    );
  }
  const found = await survey(session, { lazy: false });
  const { host } = found;
  const after = host.describe();
  if (after.name !== before.name) {
    const message = `${file} describes the contract "${before.name}", and this one is "${after.name}"`;
    throw new CommandError(
      WRONG_USAGE,
      message,
      "check the file; if the contract was renamed, change the name in it too",
    );
  }
  warnOf(session, found);
  // As in a plugin's `engines`, a prerelease counts as its release.
  const to = semver.parse(after.version);
  const versions = to ? [to.version, `${to.major}.${to.minor}.${to.patch}`] : [];
  const inRange = versions.some((version) => semver.satisfies(version, `^${from.version}`));
  if (to && to.compare(from) < 0) session.log("warn", `${file} describes a later version than this one`);

  const plugins = host.plugins().filter(({ status }) => status !== "shadowed");
  const { changes, uncompared } = compareContracts(before, after);
  const isDenied = changes.some(
    ({ plugins }) => plugins === "breaking" || (plugins === "unknown" && flags.denyUnknown),
  );
  const report: Report = {
    ok: !(inRange && isDenied),
    name: after.name,
    from: before.version,
    to: after.version,
    inRange,
    changes: changes.map((change) => ({ ...change, touches: touchedBy(change, before, after, plugins) })),
    uncompared,
    failing: plugins.flatMap(({ name, status, error }) =>
      status === "failed" && error ? { name, code: error.code, message: error.problems[0]!.message } : [],
    ),
  };
  session.report(report, () => diffLines(report));
  return report.ok ? OK : FAILED;
}
