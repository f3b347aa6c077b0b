// A mod's report for people.
import { checkWords as words } from "../../bindings/messages/check.js";
import { withoutControls } from "../cli/format-report.js";
import { type CheckFinding, type Exercised, identityOf, type ModReport } from "./report.js";

const TRACEBACK_LINES = 5;
const MESSAGE_LINES = 3;

export function formatModReport({ mod, status, loaded, findings, exercised }: ModReport): string {
  const shorten = (text: string): string => text.replaceAll(`../mods/${mod}/`, "");
  const blocks = [...withSides(findings)].map(([finding, sides]) => shorten(formatFinding(finding, sides, mod)));
  const body = [...blocks, formatExercised(exercised)].join("\n\n");
  const text = withoutControls(
    `${mod}: ${status}${loaded ? "" : " (not loaded)"}\n\n${body.replace(/^(?=.)/gm, "  ")}`,
  );
  return `${text}\n\n`;
}

/** Each distinct finding, with the sides that it happened on. */
export function withSides(findings: readonly CheckFinding[]): Map<CheckFinding, string> {
  const groups = new Map<string, CheckFinding[]>();
  for (const finding of findings)
    groups.set(identityOf(finding), [...(groups.get(identityOf(finding)) ?? []), finding]);
  return new Map([...groups.values()].map((group) => [group[0], group.map(({ side }) => side).join(" and ")]));
}

/** The message, less the position that the report gives anyway and the long tail of a failed `require`. */
export function gistOf({ message, mod, file, line }: CheckFinding): string {
  const lines = message.replace(`../mods/${mod}/${file}:${line}: `, "").split(/\r?\n/);
  return lines
    .filter((each) => !/^\s*no (file|field) /.test(each))
    .slice(0, MESSAGE_LINES)
    .join("\n");
}

function formatFinding(finding: CheckFinding, sides: string, checked: string): string {
  const { severity, mod, file, line, sourceLine, traceback, count, during, fix, config } = finding;
  const place = file && `${mod === checked ? "" : `${mod}/`}${file}:${line}`;
  const circumstances = severity === "warning" ? [] : [sides, during, count > 1 && `${count} times`];
  const notes = [...circumstances, config && `with ${config}`].filter(Boolean).join(", ");
  const lines = [[severity, place && `at ${place}`, notes && `(${notes})`].filter(Boolean).join(" ")];
  lines.push(gistOf(finding));
  if (sourceLine) lines.push(`${line} | ${sourceLine}`);
  if (fix !== undefined) lines.push(`fix: ${fix}`);
  const levels = traceback.split("\n").filter((level) => level !== "" && !/^\(tail call\)|^\[C\]: \?/.test(level));
  if (severity === "error" && levels.length > 1)
    lines.push("traceback:", ...levels.slice(0, TRACEBACK_LINES).map((level) => `  ${level}`));
  return lines.join("\n").replaceAll("\n", "\n  ");
}

function formatExercised(exercised: Exercised): string {
  const { sides, players, prefabs, skipped, seconds, configurations } = exercised;
  const done = [
    sides.length > 0 && words.sides(sides),
    players.length > 0 && words.players(players),
    prefabs.length > 0 && words.prefabs(prefabs),
    seconds > 0 && words.seconds(seconds),
    exercised.reloaded && words.reloaded(),
    exercised.removed && words.removed(),
    configurations > 1 && words.configurations(configurations),
  ];
  const left = [
    !exercised.finished && words.stopped(),
    skipped.length > 0 && words.skipped(skipped),
    exercised.untriedChoices > 0 && words.otherChoices(),
    exercised.finished && words.beyond(),
  ];
  const list = (parts: (string | false)[]): string => parts.filter(Boolean).join("; ") || "nothing";
  return `Exercised: ${list(done)}.\nNot exercised: ${list(left)}.`;
}

export function formatTotals(reports: readonly ModReport[]): string {
  const count = (status: ModReport["status"]): number => reports.filter((report) => report.status === status).length;
  return `${reports.length} mods: ${count("pass")} passed, ${count("fail")} failed, ${count("unsupported")} unsupported\n`;
}

/** One line. A message ends with its fix, for readers that show nothing else. */
export function formatJson(report: ModReport): string {
  const findings = report.findings.map((each) =>
    each.fix ? { ...each, message: `${each.message}\n${each.fix}` } : each,
  );
  // GitHub's runner reads `##[` anywhere in a line as a command.
  return `${JSON.stringify({ ...report, findings }).replaceAll("##[", "#\\u0023[")}\n`;
}
