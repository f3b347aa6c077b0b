import { messageFor } from "../../bindings/messages.js";
import { decodeText, encodeText, LuaTable, type LuaValue } from "../../lua/index.js";
import { statusOf } from "../cli/exit-codes.js";
import type { Configuration } from "../configuration.js";
import { type ModSource, openMod } from "../files/mod-source.js";
import { limitsFor } from "../limits.js";
import { expectedFolderNames, missingDependencies } from "./needs.js";
import { type CheckFinding, identityOf, type Job, type ModReport, plainFinding } from "./report.js";
import { definitionOf, dig, environmentsOf, modinfoOf, pairsOf, valuesOf } from "./subjects.js";
import { Trial } from "./trial.js";
import { judge } from "./verdict.js";

const SEVERITIES = ["error", "unsupported", "warning"];

type Choice = [option: string, value: Configuration[string]];

/** Checks a job's mods in one game, and gives a report for each. Throws `UsageError` for input that cannot be used. */
export function check(job: Job, onStep?: (doing: string) => void): ModReport[] {
  const reports = checkAsNamed(job, onStep);
  const [{ mod, status, loaded, findings }] = reports;
  if (reports.length > 1 || job.folderName !== undefined || loaded || status !== "fail") return reports;
  // A mod from a repository may know itself only by its name on the Workshop.
  for (const folderName of expectedFolderNames(openMod(job.paths[0], limitsFor(job.options)))) {
    const [report] = checkAsNamed({ ...job, folderName }, onStep);
    if (!report.loaded) continue;
    const message = messageFor("renamed", [folderName, findings[0].message.split("\n")[0]]);
    const note: CheckFinding = { ...findings[0], severity: "warning", code: "renamed", message, fix: undefined };
    const own = report.findings.map((finding) => (finding.mod === folderName ? { ...finding, mod } : finding));
    return [{ ...report, mod, findings: [...own, note] }];
  }
  return reports;
}

function checkAsNamed(job: Job, onStep?: (doing: string) => void): ModReport[] {
  const open = (path: string): ModSource => openMod(path, limitsFor(job.options));
  const sources = job.paths.map(open).map((source) => ({ ...source, name: job.folderName ?? source.name }));
  const companions = (job.companions ?? []).map((path) => ({ source: open(path) }));
  const attempt = (changed?: ModSource, choice?: Choice): { trial: Trial; findings: CheckFinding[] } => {
    const own = sources.map((source) => ({
      source,
      config: { ...job.config, ...(source === changed && choice && { [choice[0]]: choice[1] }) },
    }));
    const session = { ...job.options, mods: [...companions, ...own] };
    const options = { session, mods: sources.map(({ name }) => name), onStep };
    const trial = new Trial(options).run();
    return { trial, findings: judge(trial, options) };
  };
  const { trial, findings } = attempt();
  findings.push(...conflicts(trial));
  const choices = new Map(sources.map((source) => [source, otherChoices(trial, source.name)]));
  for (const [source, list] of job.eachOption ? choices : []) {
    for (const choice of list) {
      const known = new Set(findings.map(identityOf));
      const fresh = attempt(source, choice).findings.filter((finding) => !known.has(identityOf(finding)));
      findings.push(...fresh.map((finding) => ({ ...finding, config: choice.join("=") })));
    }
  }
  return sources.map((source) => {
    const report = reportOn(source, sources, trial, findings);
    const count = choices.get(source)?.length ?? 0;
    Object.assign(report.exercised, job.eachOption ? { configurations: count + 1 } : { untriedChoices: count });
    return report;
  });
}

function reportOn(
  { name, location, tree }: ModSource,
  all: ModSource[],
  trial: Trial,
  found: CheckFinding[],
): ModReport {
  // What goes wrong in a companion is reported too, since the mod cannot run without it.
  const isOurs = ({ mod, severity }: CheckFinding): boolean =>
    mod === name || mod === undefined || (severity !== "warning" && !all.some((source) => source.name === mod));
  const findings = merge(found.filter(isOurs));
  const sides = [...new Set(trial.sessions.filter((each) => environmentsOf(each).has(name)).map(({ side }) => side))];
  const atTop = { mod: name, file: "modinfo.lua", line: 1 };
  const needed = missingDependencies(trial.server, name);
  if (needed.length > 0) {
    for (const finding of findings.filter(({ severity }) => severity === "error"))
      Object.assign(finding, { severity: "unsupported", message: messageFor("withoutNeeded", [finding.message]) });
    const message = messageFor("needsMods", [needed]);
    findings.unshift(plainFinding({ severity: "unsupported", code: "needsMods", message, ...atTop }));
  }
  if (tree.find("modmain.lua") === undefined)
    findings.push(plainFinding({ severity: "warning", code: "noMain", message: messageFor("noMain", []), ...atTop }));
  if (statusOf(findings) === "pass" && (sides.length === 0 || !trial.exercised.finished))
    findings.push(
      plainFinding({
        severity: "unsupported",
        code: "cutShort",
        message: messageFor("cutShort", [trial.journal.entries.at(-1)?.report.message]),
        ...atTop,
      }),
    );
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const loaded = sides.length > 0 && trial.journal.loadFailures(name).length === 0;
  return {
    mod: name,
    status: statusOf(findings),
    loaded,
    findings,
    exercised: { ...trial.exercised, sides },
    location,
  };
}

/** An error is kept for each side that it happens on. Anything else is said once. */
function merge(findings: CheckFinding[]): CheckFinding[] {
  const merged = new Map<string, CheckFinding>();
  for (const finding of findings) {
    const isError = finding.severity === "error";
    const key = `${finding.severity} ${isError && finding.side} ${identityOf(finding)}`;
    const first = merged.get(key);
    if (first === undefined) merged.set(key, { ...finding });
    else if (isError) first.count += finding.count;
  }
  return [...merged.values()];
}

/** Prefabs that two mods both define. */
function conflicts({ server }: Trial): CheckFinding[] {
  const defined = [...environmentsOf(server)].flatMap(([mod, env]) =>
    pairsOf(env.get("Prefabs")).map(([name, prefab]) => ({ mod, name: decodeText(String(name)), prefab })),
  );
  return defined.flatMap(({ mod, name, prefab }) => {
    const other = defined.find((each) => each.name === name && each.mod !== mod);
    if (other === undefined) return [];
    const message = messageFor("prefabConflict", [name, other.mod]);
    const place = server.findings.locate(definitionOf(dig(prefab, "fn")));
    return [
      plainFinding({ severity: "warning", code: "prefabConflict", message, ...(place.mod === mod && place), mod }),
    ];
  });
}

/** Each choice of each of a mod's options but the one in force, as `--config` would take it. */
function otherChoices({ sessions }: Trial, mod: string): Choice[] {
  const info = sessions.map((session) => modinfoOf(session, encodeText(mod))).find((each) => each !== undefined);
  const plain = (value: LuaValue): Choice[1] | undefined =>
    typeof value === "string" ? decodeText(value) : typeof value === "object" ? undefined : (value as Choice[1]);
  const seen = new Set<LuaValue>(["", undefined]);
  return valuesOf(dig(info, "configuration_options")).flatMap((option) => {
    const name = dig(option, "name");
    const choices = valuesOf(dig(option, "options")).filter((choice) => choice instanceof LuaTable);
    if (seen.has(name) || choices.length < 2) return [];
    seen.add(name);
    const current = dig(option, "saved") ?? dig(option, "default");
    const others = choices.filter((choice) => choice.get("data") !== current);
    const values = new Set(
      others.flatMap((choice) => plain(choice.get("data")) ?? plain(choice.get("description")) ?? []),
    );
    return [...values].map((value): Choice => [String(plain(name)), value]);
  });
}
