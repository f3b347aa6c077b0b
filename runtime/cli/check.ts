import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { messageFor } from "../../bindings/messages.js";
import { annotationsFor, withoutCommands } from "../check/annotations.js";
import { formatJson, formatModReport, formatTotals } from "../check/format.js";
import { runJobs } from "../check/pool.js";
import { type Job, type ModReport, nothingExercised, plainFinding } from "../check/report.js";
import type { Outcome } from "../check/worker.js";
import type { Configuration } from "../configuration.js";
import { UsageError } from "../errors.js";
import { openGame } from "../game/locate.js";
import { Progress } from "../game/progress.js";
import { limitsFor } from "../limits.js";
import type { SessionOptions } from "../options.js";
import { EXIT, statusOf } from "./exit-codes.js";
import { withoutControls } from "./format-report.js";
import type { Terminal } from "./terminal.js";

const DEFAULT_COLUMNS = 80;

export interface CheckOptions {
  json?: boolean;
  together?: boolean;
  eachOption?: boolean;
  config?: Configuration;
  with?: string[];
  as?: string;
  jobs?: number;
}

/** `postern check`. Gives the exit code. */
export async function checkMods(
  paths: string[],
  session: SessionOptions,
  own: CheckOptions,
  terminal: Terminal,
): Promise<number> {
  const jobs = jobsFor(paths, session, own);
  const outcomes = new Map<Job, Outcome>();
  const reports: ModReport[] = [];
  const progress = new Progress(terminal.screen);
  const width = (terminal.screen?.columns || DEFAULT_COLUMNS) - 1;
  const status = (text: string): void => progress.show(withoutControls(text).replace(/\s/g, " ").slice(0, width));
  let shown = 0;
  await runJobs(jobs, own.jobs ?? availableParallelism(), {
    onStep: (job, doing) => status(`[${outcomes.size}/${jobs.length}] ${job.paths.map(nameOf).join(", ")}: ${doing}`),
    onOutcome(job, outcome) {
      outcomes.set(job, outcome);
      progress.clear();
      // In the order given, whichever ends first.
      for (let next; (next = outcomes.get(jobs[shown])) !== undefined; shown++) {
        if ("refusal" in next) terminal.err(`postern: ${withoutControls(next.refusal).replace(/\s*\n\s*/g, " ")}\n`);
        for (const report of reportsOf(jobs[shown], next)) {
          reports.push(report);
          print(report, own.json ?? false, terminal);
        }
      }
    },
  });
  if (reports.length > 1 && !own.json) terminal.out(formatTotals(reports));
  if ([...outcomes.values()].some((outcome) => "refusal" in outcome)) return EXIT.usage;
  return EXIT[statusOf(reports.flatMap(({ findings }) => findings))];
}

function jobsFor(paths: string[], session: SessionOptions, own: CheckOptions): Job[] {
  const forOne = (["config", "as"] as const).find((name) => own[name] !== undefined);
  if (forOne && paths.length > 1) throw new UsageError(`--${forOne} is for one mod, and ${paths.length} are given`);
  if (own.as !== undefined && !/^(?!\.\.?$)[^\\/]+$/.test(own.as))
    throw new UsageError(`--as takes the name of a folder, such as workshop-123, and not '${own.as}'`);
  // Scripts that cannot be found are one mistake, and not one for each mod.
  if (session.game !== undefined && paths.length > 1) openGame(session.game, limitsFor(session));
  const options = { ...session, forest: session.game !== undefined, progress: false };
  const shared = { companions: own.with, folderName: own.as, config: own.config, eachOption: own.eachOption, options };
  return (own.together ? [paths] : paths.map((path) => [path])).map((group) => ({ paths: group, ...shared }));
}

function nameOf(path: string): string {
  return basename(resolve(path));
}

/** A crash of the check says nothing of the mod, which has then neither passed nor failed. */
function reportsOf({ paths }: Job, outcome: Outcome): ModReport[] {
  if (!("crash" in outcome)) return "reports" in outcome ? outcome.reports : [];
  const message = messageFor("checkCrashed", [outcome.crash]);
  const findings = [plainFinding({ severity: "unsupported", code: "checkCrashed", message })];
  const report = { status: "unsupported" as const, loaded: false, findings, exercised: nothingExercised() };
  return paths.map((path) => ({ mod: nameOf(path), ...report, location: resolve(path) }));
}

function print(report: ModReport, asJson: boolean, terminal: Terminal): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = terminal.env ?? {};
  const text = asJson ? formatJson(report) : formatModReport(report);
  if (GITHUB_ACTIONS !== "true") return terminal.out(text);
  const annotations = annotationsFor(report, GITHUB_WORKSPACE ?? process.cwd());
  terminal.out(asJson ? text : withoutCommands(text, randomUUID()) + annotations);
  if (asJson) terminal.err(annotations);
}
