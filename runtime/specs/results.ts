/** `fail` is an assertion that did not hold, and `error` anything else that went wrong. */
export type Status = "pass" | "fail" | "error" | "pending" | "unsupported";

export interface Place {
  file: string;
  line: number;
  /** That line of source. */
  text: string | undefined;
}

export interface Problem {
  status: Exclude<Status, "pass">;
  message: string;
  /** The spec's line, and then the mod's if that is where it went wrong. */
  places: Place[];
  traceback: string;
}

/** How one test ended, or a block or file that could not run its tests. All of it is text. */
export interface Result {
  file: string;
  line: number | undefined;
  /** The names of its blocks, and then its own. */
  names: string[];
  status: Status;
  problems: Problem[];
  /** What the mod and the game printed meanwhile. */
  log: string[];
  seconds: number;
}

export interface Reporter {
  result(result: Result): void;
  /** What a spec has printed. */
  output(text: string): void;
  end(results: readonly Result[], seconds: number): void;
}

/** Once something is unsupported, whatever else went wrong may be only its consequence. */
export function statusFor(problems: readonly Problem[]): Status {
  const has = (status: Status): boolean => problems.some((problem) => problem.status === status);
  return (["unsupported", "fail", "error", "pending"] as const).find(has) ?? "pass";
}

export function countOf(results: readonly Result[], ...statuses: Status[]): number {
  return results.filter(({ status }) => statuses.includes(status)).length;
}

export function titleOf({ names, file }: Result): string {
  return names.join(" ") || file;
}

/** A result's problems in full, with their lines of source, and then the log. */
export function detailsOf({ problems, log }: Result): string {
  const parts = problems.map(({ message, places, traceback }) => {
    const sources = places.map(({ file, line, text }) => `at ${file}:${line}${text ? `\n  ${line} | ${text}` : ""}`);
    return [message, ...sources, ...(traceback ? [`stack traceback:\n${traceback.replace(/^/gm, "  ")}`] : [])].join(
      "\n",
    );
  });
  if (log.length > 0) parts.push(["log:", ...log].join("\n  "));
  return parts.join("\n");
}
