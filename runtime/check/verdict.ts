// Decides which of a trial's errors are the mod's. Further trials are run only where there is doubt.
import { gameHas } from "../../bindings/catalog/index.js";
import { messageFor } from "../../bindings/messages.js";
import { decodeText } from "../../lua/index.js";
import { idleFunctions, idleHooks, idlePatches, idleReplacements } from "./idle-code.js";
import { type Entry, findingOf } from "./journal.js";
import { type CheckFinding, identityOf } from "./report.js";
import { definitionOf, dig } from "./subjects.js";
import { Trial, type TrialOptions } from "./trial.js";

const MAX_RETRIALS = 2;
/** What the compiler says, which no gap can cause. */
const SYNTAX_ERROR = /\.lua:\d+: [^\n]* near '/;
const RAISED = ["luaError", "builtInError", "threadCrashed"];

export function judge(trial: Trial, options: TrialOptions): CheckFinding[] {
  const { entries } = trial.journal;
  const anyway = failuresWithNoMod(trial, options);
  const kept = entries.filter((entry) => !(isOutsideMods(entry) && anyway.has(entry.report.message)));
  for (const { step } of entries.filter((entry) => !kept.includes(entry))) {
    if (step.subject !== undefined && step.subject !== "wilson") trial.exercised.skipped.push(decodeText(step.subject));
  }
  const doubtful = unconfirmed(trial, kept.filter(isInDoubt), options);
  // What goes wrong while loading, after a gap, tells nobody anything.
  const told = kept.filter((entry) => !(entry.step.isLoading && doubtful.includes(entry)));
  const findings = told.map((entry) => {
    const finding = { ...findingOf(entry), ...placeOf(trial, entry) };
    if (doubtful.includes(entry)) return excuse(finding, "afterGap");
    return isBuiltInsOwn(trial, entry) ? excuse(finding, "insideBuiltIn") : finding;
  });
  return trial.exercised.finished
    ? [...findings, ...idleHooks(trial), ...idlePatches(trial), ...idleFunctions(trial), ...idleReplacements(trial)]
    : findings;
}

function excuse(finding: CheckFinding, code: "afterGap" | "insideBuiltIn"): CheckFinding {
  return { ...finding, severity: "unsupported", code, message: messageFor(code, [finding.message]) };
}

function isInDoubt({ report, isAfterGap }: Entry): boolean {
  const isCertain = SYNTAX_ERROR.test(report.message) || /^(modinfo|missingPrefabFile)/.test(report.code);
  return report.severity === "error" && isAfterGap && !isCertain;
}

/** Whether it was raised by code that is no mod's. */
function isOutsideMods({ report, step }: Entry): boolean {
  if (report.severity === "warning") return false;
  return report.mod === undefined || (!step.isLoading && report.message.startsWith("scripts/"));
}

/** With no line of a mod's to point at, only the game's own scripts can show that the game would fail too. */
function isBuiltInsOwn({ server }: Trial, { report }: Entry): boolean {
  return server.game.settings.scripts === "built-in" && report.mod === undefined && RAISED.includes(report.code);
}

/** The messages of what goes wrong when the same prefabs of the game's are put through the same steps with no mod. */
function failuresWithNoMod(trial: Trial, options: TrialOptions): Set<string> {
  if (!trial.journal.entries.some((entry) => isOutsideMods(entry) && !entry.step.isLoading)) return new Set();
  const prefabs = trial.subjects.prefabs.filter((name) => gameHas("prefab", name));
  const subjects = { ...trial.subjects, prefabs };
  const control = new Trial({ ...options, session: { ...options.session, mods: [] }, mods: [], subjects }).run();
  return new Set(control.journal.entries.map(({ report }) => report.message));
}

/** Tries again without the subjects that touched a gap. An error that then comes before any gap is the mod's own. */
function unconfirmed(first: Trial, doubtful: Entry[], options: TrialOptions): Entry[] {
  const without = new Set<string>();
  for (let trial = first, tries = 0; doubtful.length > 0 && tries < MAX_RETRIALS; tries++) {
    const { entries, cutShort } = trial.journal;
    const gaps = entries.filter(({ report }) => report.severity === "unsupported");
    // Every trial loads the mods, makes a world and has a player.
    if (cutShort.has("wilson") || gaps.some(({ step }) => step.isLoading) || trial.exercised.players.length === 0)
      break;
    const known = without.size;
    const files = new Set(gaps.filter(({ step }) => step.subject === undefined).map(({ report }) => report.file));
    const fromThose = trial.subjects.prefabs.filter((name) => files.has(definitionPlace(trial, name).file));
    for (const name of [...cutShort, ...fromThose]) without.add(name);
    if (without.size === known) break;
    trial = new Trial({ ...options, without }).run();
    const sure = new Set(
      trial.journal.entries.filter((entry) => !entry.isAfterGap).map(({ report }) => identityOf(report)),
    );
    doubtful = doubtful.filter(({ report }) => !sure.has(identityOf(report)));
  }
  return doubtful;
}

type Place = Partial<Pick<CheckFinding, "mod" | "file" | "line" | "sourceLine">>;

/** A finding with no line of a mod's goes to the prefab that was being handled, if that is a mod's. */
function placeOf(trial: Trial, { report, step }: Entry): Place {
  if (report.mod !== undefined) return {};
  const place = step.subject === undefined ? {} : definitionPlace(trial, step.subject);
  return place.mod === undefined ? { file: undefined, line: undefined, sourceLine: undefined } : place;
}

function definitionPlace({ server }: Trial, prefab: string): Place {
  return server.findings.locate(definitionOf(dig(server.vm.globals, "Prefabs", prefab, "fn")));
}
