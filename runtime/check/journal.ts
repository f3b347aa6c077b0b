import { HollowFunctions } from "../../bindings/catalog/hollow-functions.js";
import type { Report } from "../findings.js";
import type { Session } from "../session.js";
import { fixFor } from "./fixes.js";
import type { CheckFinding, Side } from "./report.js";

export interface Step {
  doing: string;
  /** The prefab or character that it is about. */
  subject?: string;
  isLoading?: boolean;
}

export interface Entry {
  /** Live: its count goes on rising. */
  report: Report;
  side: Side;
  step: Step;
  fix: string | undefined;
  /** Whether some code had already been cut short by a gap, so that the game may be in a state that cannot arise. */
  isAfterGap: boolean;
}

/** The findings of all the games of one trial, in the order in which they happened. */
export class Journal {
  readonly entries: Entry[] = [];
  /** The subjects in whose steps a gap was touched. */
  readonly cutShort = new Set<string>();
  step: Step = { doing: "" };
  /** Set while the check cleans up after a failure, which is nothing that the game would do. */
  isMuted = false;
  /** Whether a limit has been passed, after which a game cannot be trusted to go on. */
  isHalted = false;
  private hasGap = false;

  add(report: Report, session: Session): void {
    if (/^(time|memory)Limit$/.test(report.code)) this.isHalted = true;
    else if (this.isMuted) return;
    const fix = report.severity === "error" ? fixFor(report, session) : undefined;
    // The game would have run what a mod has wrapped round a function that Postern lacks.
    const isAfterGap = this.hasGap || (report.severity === "error" && !session.game.service(HollowFunctions).isEmpty);
    this.entries.push({ report, side: session.side, step: this.step, fix, isAfterGap });
    this.repeat(report);
  }

  repeat({ severity }: Report): void {
    if (severity !== "unsupported" || this.isMuted) return;
    this.hasGap = true;
    if (this.step.subject !== undefined) this.cutShort.add(this.step.subject);
  }

  /** What has kept a mod from loading. */
  loadFailures(mod: string): Entry[] {
    return this.entries.filter(
      ({ report, step }) => step.isLoading && report.severity !== "warning" && (report.mod ?? mod) === mod,
    );
  }
}

export function findingOf({ report, side, step, fix }: Entry): CheckFinding {
  return { ...report, side, during: step.doing, fix };
}
