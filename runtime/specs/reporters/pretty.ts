import { withoutControls } from "../../cli/format-report.js";
import { countOf, detailsOf, type Reporter, type Result, type Status, titleOf } from "../results.js";

const [RED, GREEN, YELLOW, BOLD] = [31, 32, 33, 1];
const LOOKS: Record<Status, [label: string, total: string, color: number]> = {
  pass: ["ok", "passed", GREEN],
  fail: ["FAIL", "failed", RED],
  error: ["ERROR", "failed", RED],
  unsupported: ["UNSUPPORTED", "unsupported", YELLOW],
  pending: ["pending", "pending", YELLOW],
};

/** For people: a line for each test as it ends, then each failure in full, then the totals. */
export function prettyReporter(write: (text: string) => void, hasColors: boolean): Reporter {
  const paint = (color: number, text: string): string => (hasColors ? `\x1b[${color}m${text}\x1b[0m` : text);
  const oneLine = (text: string): string => withoutControls(text).replaceAll("\n", "\\n");
  const heading = (result: Result): string =>
    `${paint(LOOKS[result.status][2], LOOKS[result.status][0])} ${oneLine(titleOf(result))}`;
  let file: string | undefined;
  return {
    output: (text) => write(withoutControls(text)),
    result(result) {
      if (result.file !== file) write(`${paint(BOLD, oneLine((file = result.file)))}\n`);
      const reason = result.status === "pending" && result.problems[0]?.message;
      write(`  ${heading(result)}${reason ? ` (${oneLine(reason)})` : ""}\n`);
    },
    end(results, seconds) {
      for (const result of results.filter(({ status }) => status !== "pass" && status !== "pending")) {
        const lines = withoutControls(detailsOf(result)).split("\n");
        const painted = lines.map((line) => (/^[-+] /.test(line) ? paint(line[0] === "-" ? GREEN : RED, line) : line));
        write(`\n${heading(result)}\n${painted.map((line) => `  ${line}\n`).join("")}`);
      }
      const groups: Status[][] = [["pass"], ["fail", "error"], ["unsupported"], ["pending"]];
      const totals = groups.flatMap((statuses, at) => {
        const [count, [, word, color]] = [countOf(results, ...statuses), LOOKS[statuses[0]]];
        return count > 0 ? paint(color, `${count} ${word}`) : at < 2 ? `0 ${word}` : [];
      });
      write(`\n${totals.join(", ")} in ${seconds.toFixed(2)} s\n`);
    },
  };
}
